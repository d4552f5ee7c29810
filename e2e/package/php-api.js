import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A declaration of a class or of a public member, with the comment and attributes before it. */
const declarations =
  /^ *(\/\*\*(?:(?!\*\/).)*\*\/\s*)?(?:#\[[^\n]*\]\s*)*(?<=^(?: {4})?)((?:final |abstract |readonly )*(?:class|interface|trait|enum|public|const|case) .*?)\s*(?:\{|;$)/gms;

function classApi(source) {
  const namespace = source.match(/^namespace (.*);/m)?.[1];
  const [type, ...members] = [...source.matchAll(declarations)].map(([, comment = '', code]) => ({
    isInternal: comment.includes('@internal'),
    // A constructor's private properties are its parameters and no more.
    code: code
      .replace(/(?<![$\w])(private|protected)( readonly)? /g, '')
      .replace(/\s+/g, ' ')
      .replace(/(?<=[([]) |,? (?=[)\]])/g, ''),
  }));
  if (!namespace || !type || type.isInternal) return [];
  const lines = members.filter(({ isInternal }) => !isInternal).map(({ code }) => `  ${code}`);
  return [type.code.replace(/(class|interface|trait|enum) /, `$1 ${namespace}\\`), ...lines.sort()].join('\n');
}

/** The classes in a folder that aren't `@internal`, with their signatures. It reads the text, and so needs no PHP. */
export const phpApi = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.php'))
    .sort()
    .flatMap((file) => classApi(readFileSync(join(folder, file), 'utf8')));
