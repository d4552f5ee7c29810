import { createHash } from 'node:crypto';

/** A source of choices that depends on nothing but `seed`, which is any text. */
export function seededRandom(seed) {
  let block = Buffer.alloc(0);
  let offset = 0;
  let blocksUsed = 0;

  function fraction() {
    if (offset === block.length) {
      block = createHash('sha512').update(`${seed}/${blocksUsed++}`).digest();
      offset = 0;
    }
    offset += 4;
    return block.readUInt32BE(offset - 4) / 2 ** 32;
  }
  const between = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  const chance = (probability) => fraction() < probability;
  const pick = (choices) => choices[between(0, choices.length - 1)];
  const shuffled = (items) =>
    items
      .map((item) => [fraction(), item])
      .sort(([first], [second]) => first - second)
      .map(([, item]) => item);

  return {
    between,
    chance,
    pick,
    shuffled,
    times: (min, max, make) => Array.from({ length: between(min, max) }, (_, index) => make(index)),
    /** An object with some of the keys of `choices`, each with one of the values listed for it. */
    someOf: (choices, probability = 0.4) =>
      Object.fromEntries(
        Object.entries(choices)
          .filter(() => chance(probability))
          .map(([key, values]) => [key, pick(values)]),
      ),
  };
}
