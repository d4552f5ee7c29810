import { getPublicSuffix } from 'tldts';

/** Whether `domain` is on the public suffix list, as `co.uk` and `github.io` are. Pass it to `CookieJar`. */
export function isPublicSuffix(domain: string): boolean {
  const name = domain.toLowerCase();
  return getPublicSuffix(name, { allowPrivateDomains: true, extractHostname: false }) === name;
}
