/** Each value that is one step simpler than `value`, the boldest steps first. */
function* simpler(value, isData) {
  if (typeof value === 'string' && isData) {
    const characters = [...value];
    if (characters.length > 3) yield characters.slice(0, characters.length / 2).join('');
    for (const index of characters.keys()) yield characters.toSpliced(index, 1).join('');
  }
  if (typeof value !== 'object' || !value) return;
  const entries = Object.entries(value);
  const rebuilt = (changed) => (Array.isArray(value) ? changed.map(([, item]) => item) : Object.fromEntries(changed));
  for (const [index, [key, item]] of entries.entries()) {
    // Without its name or type, a part of a spec would be another thing, and not a smaller one.
    if (isData || typeof item !== 'string' || !/^(name|type)$/.test(key)) yield rebuilt(entries.toSpliced(index, 1));
  }
  for (const [index, [key, item]] of entries.entries()) {
    for (const smaller of simpler(item, isData)) yield rebuilt(entries.with(index, [key, smaller]));
  }
}

function* simplerCases(given) {
  if (given.build !== 'array' && given.build !== 'factory') yield { ...given, build: 'factory' };
  for (const spec of simpler(given.spec, false)) yield { ...given, spec };
  for (const input of simpler(given.input, true)) yield { ...given, input };
}

/** Simplifies a case for as long as `stillFails` says so. */
export async function shrink(given, stillFails) {
  let smallest = given;
  // After a success, go on from the same place: the steps before it have just been tried.
  for (let skip = 0, hasShrunk = false; ; ) {
    const candidates = [...simplerCases(smallest)];
    while (skip < candidates.length && !(await stillFails(candidates[skip]))) skip++;
    if (skip < candidates.length) {
      smallest = candidates[skip];
      hasShrunk = true;
    } else if (hasShrunk) {
      skip = 0;
      hasShrunk = false;
    } else return smallest;
  }
}
