const strayCharacters = [...' \t\n.,-+_:/@0019aZeE\'"<>&%#éß日', '\u00a0', '\r\n', '😀', '٣'];

const oddValues = [
  ...['', '', '', ' ', '0', '1', '00', '-0', '0.0', '-', '.', 'null', 'false', 'true', '\n', '\u00a0', '1e3', '0x1A'],
  ...[null, null, true, false, 0, 1, -1, 7, 1.5, 20240305],
];

const oddShapes = [[], [''], ['a'], ['1', '2'], { a: 'b' }, [['a']]];

const edits = [
  (text, at, stray) => text.toSpliced(at, 0, stray),
  (text, at, stray) => text.toSpliced(at, 1, stray),
  (text, at) => text.toSpliced(at, 1),
  (text, at) => text.toSpliced(at, 0, text[at] ?? ''),
  (text, at) => text.slice(0, at),
  (text, at) => text.map((each, index) => (index === at && /\d/.test(each) ? (Number(each) + 1) % 10 : each)),
  (text, _, stray) => [...text, stray],
  (text, _, stray) => [stray, ...text],
  (text) => [' ', ...text, ' '],
  (text) => text.map((each) => each.toUpperCase()),
  (text) => text.map((each) => each.toLowerCase()),
];

/** What a person or another client might send in place of `value`. */
export function nearMiss(random, value) {
  if (random.chance(0.02)) return random.pick(oddShapes);
  if (random.chance(0.25)) return random.pick(oddValues);
  if (typeof value === 'string') {
    if (/^-?\d{1,9}(\.\d+)?$/.test(value) && random.chance(0.15)) return Number(value) || 0;
    const characters = [...value];
    return random.pick(edits)(characters, random.between(0, characters.length), random.pick(strayCharacters)).join('');
  }
  const keys = typeof value === 'object' ? Object.keys(value ?? {}) : [];
  if (!keys.length) return random.pick(oddValues);
  const copy = structuredClone(value);
  const key = random.pick(keys);
  copy[key] = nearMiss(random, copy[key]);
  return copy;
}
