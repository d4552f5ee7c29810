/** Whether a header, parameter or field, going by its name, holds a credential. */
export function isSecret(name: string): boolean {
  return /auth(?!or(?!i))|cookie|token|secret|pass(?![aei])|pwd|(api|access|private|subscription).?key|^key$|sess|\bsig(nature|\b)|[cx]srf|credential|jwt/i.test(
    name,
  );
}
