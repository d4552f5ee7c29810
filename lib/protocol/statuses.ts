/** Why a request reached no action: XHTTP's own statuses, and 413. HTTP/2 has no reason phrases, so clients need these. */
export const statusTexts: Readonly<Record<number, string>> = {
  413: 'Content Too Large',
  450: 'Mode Not Supported',
  451: 'Service Not Specified',
  452: 'Action Not Specified',
  453: 'Service Not Found',
  454: 'Action Not Found',
  551: 'XHTTP Version Not Supported',
};
