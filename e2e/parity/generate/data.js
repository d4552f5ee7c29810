import { nearMiss } from './near-misses.js';
import { subjects } from './subjects.js';

function rowsOf(random, make, sloppiness) {
  const rows = random.times(random.chance(0.15) ? 0 : 1, random.chance(0.8) ? 2 : 3, make);
  // A page leaves gaps in the indexes when a row is removed.
  return random.chance(sloppiness / 3) ? Object.fromEntries(rows.map((row, index) => [index * 2 + 1, row])) : rows;
}

function valueFor(random, node, sloppiness) {
  if (!node.subject && random.chance(sloppiness / 10)) return random.pick([null, [], '', 'text']);
  if (node.children) return dataFor(random, node.children, sloppiness);
  if (node.row) return rowsOf(random, () => valueFor(random, node.row, sloppiness), sloppiness);
  const one = () => {
    const subject = random.chance(sloppiness / 10) ? random.pick(Object.values(subjects)) : node.subject;
    let value = random.pick(subject.texts);
    for (let odds = sloppiness; random.chance(odds); odds /= 2) value = nearMiss(random, value);
    return value;
  };
  return node.isList && !random.chance(sloppiness / 4) ? rowsOf(random, one, sloppiness) : one();
}

/** Data for these fields. `sloppiness`, from 0 to 1, is the share of values that are near misses. */
export function dataFor(random, nodes, sloppiness) {
  const sent = nodes.filter(() => !random.chance(sloppiness / 4));
  const data = Object.fromEntries(sent.map((node) => [node.name, valueFor(random, node, sloppiness)]));
  const texts = Object.keys(data).filter((name) => typeof data[name] === 'string');
  // Gives Identical something to match.
  if (texts.length > 1 && random.chance(0.08)) data[random.pick(texts)] = data[random.pick(texts)];
  if (random.chance(0.05)) data.unknown = 'extra';
  return data;
}
