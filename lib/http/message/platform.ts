/** Whether `fetch` plays by a browser's rules, and keeps cookies and redirects to itself. */
export function isBrowser(): boolean {
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}
