/** The Laminas validators that need a session, a database, the network, the server's disk or ICU's date parser. */
export const serverRuleNames = [
  'Csrf',
  'DateTime',
  'DbNoRecordExists',
  'DbRecordExists',
  'FileExists',
  'FileNotExists',
  'FileUpload',
  'HostWithPublicIPv4Address',
  'UndisclosedPassword',
];
