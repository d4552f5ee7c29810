/** The statuses that XHTTP adds to HTTP for a request that reaches no action. HTTP/2 carries no reason phrases, so clients need these too. */
export const statusTexts: Readonly<Record<number, string>> = {
  450: 'Mode Not Supported',
  451: 'Service Not Specified',
  452: 'Action Not Specified',
  453: 'Service Not Found',
  454: 'Action Not Found',
  551: 'XHTTP Version Not Supported',
};
