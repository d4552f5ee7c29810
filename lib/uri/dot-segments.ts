import type { UriParts } from './uri-parts.js';

/** Applies the `.` and `..` segments of a path, with the result of RFC 3986 section 5.2.4. */
export function removeDotSegments(path: string): string {
  if (!path.startsWith('.') && !path.includes('/.')) return path;
  const segments = path.split('/');
  const kept: string[] = [];
  segments.forEach((segment, index) => {
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (kept.length > 0) {
      // Going up from the first segment leaves the root.
      if (segment === '..') kept.length > 1 ? kept.pop() : kept.fill('');
      if (index === segments.length - 1) kept.push('');
    }
  });
  return kept.join('/');
}

/** Puts a dot segment before a path that would otherwise be read as a host or a scheme. */
export function disambiguatePath({ scheme, host }: Partial<UriParts>, path: string): string {
  if (host !== undefined) return path;
  if (path.startsWith('//')) return `/.${path}`;
  return !scheme && /^[^/:]*:/.test(path) ? `./${path}` : path;
}
