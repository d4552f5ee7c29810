/** 31 December 2025 at 14:30, by PHP's format symbols. Nobody can take its day for its month. */
const samples: Record<string, string | number> = {
  Yx: 2025,
  X: '+2025',
  y: 25,
  mn: 12,
  M: 'Dec',
  F: 'December',
  dj: 31,
  S: 'st',
  z: 364,
  D: 'Wed',
  l: 'Wednesday',
  W: '07',
  HG: 14,
  hg: '02',
  aA: 'PM',
  i: 30,
  s: '00',
  uv: '000',
  OPpeT: '+01:00',
  U: 1_767_191_400,
  '#?': '-',
  '!|+': '',
};

/** A value to show someone who has to write a date in `format`. */
export function exampleDate(format: string): string {
  return format.replace(/\\(.)|./g, (symbol, escaped) => {
    const [, sample = symbol] = Object.entries(samples).find(([symbols]) => symbols.includes(symbol)) ?? [];
    return escaped ?? sample;
  });
}
