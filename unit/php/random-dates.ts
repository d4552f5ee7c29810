import fc from 'fast-check';

const numbers = '0 1 5 00 01 02 07 12 13 23 24 28 29 30 31 59 60 69 70 99';
const zones =
  'Z z UTC utc GMT A m y J CET cest EST PDT MSK ACST (CET) GMT+2 +2 -0 +230 -0230 +02:00 +2:3 +2:30 -00:00 +023015 ' +
  '+02:30:15 +01:000 +011:00 +12345 + Europe/Berlin America/Sao_Paulo Asia/Kolkata Etc/GMT+5 Japan ART Nowhere/Land';

/** For each format character, texts that it accepts and texts that it nearly accepts. */
const samples: [symbols: string[], texts: string][] = [
  [[...'YYYXx'], '2024 2023 1900 2000 1969 0000 24 9999 +2024 -44 12024'],
  [[...'ymmnddjHHGghiiss'], numbers],
  [[...'zvu'], '0 59 365 366 123 000001 654321'],
  [['U'], '0 -1 +5 1709651229 -86401'],
  [[...'FM'], 'Jan february MAR Sept sep June Dec IV xii Janu Mai'],
  [[...'Dl'], 'Mon tue Tues Wed Wednes thur Thurs Friday sundays SAT Mo'],
  [[...'Aa'], 'am PM a.m. p.m. p.m pm. p xpm'],
  [['S'], 'st ND th xx'],
  [[...'eOPpT'], zones],
  [[...'#?*'], '- , ( x é abc'],
];

const piece = fc.oneof(
  ...samples.map(([symbols, texts]) => ({
    arbitrary: fc.tuple(fc.constantFrom(...symbols), fc.constantFrom(...texts.split(' '))),
    weight: texts === numbers ? 6 : 1,
  })),
  fc.constantFrom<[string, string]>(
    ['!', ''],
    ['|', ''],
    ['+', ''],
    ['+', 'x'],
    ['\\T', 'T'],
    ['\\\\', '\\'],
    ['年', '年'],
  ),
  fc.tuple(fc.constant('Y-m-d'), fc.constantFrom('2024-02-29', '2023-02-29', '2024-03-31', '2024-10-27', '2024-1-5')),
  fc.tuple(fc.constant('H:i:s'), fc.constantFrom('02:30:00', '23:59:59', '24:00:00', '12:00:60')),
);
const separator = fc.constantFrom<[string, string]>(
  ...[...'   -/.:,'].map((text): [string, string] => [text, text]),
  ['', ''],
  ['', ''],
  [' ', ''],
  [' ', ' \t\u00a0'],
  ['', ' '],
);

/** A format, and a text that fits it or nearly does. */
export const formatAndText = fc
  .array(fc.tuple(separator, piece), { minLength: 1, maxLength: 5 })
  .map((pairs) => pairs.flat().slice(1))
  .map((pieces): [string, string] => [
    pieces.map(([format]) => format).join(''),
    pieces.map(([, text]) => text).join(''),
  ]);
