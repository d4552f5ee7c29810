/** Lets go of a body that nobody will read, and of its connection. */
export function discard(response: { body: ReadableStream | null } | undefined): void {
  response?.body?.cancel().catch(() => {});
}
