// This module runs in Node and in the browser.

/**
 * Times contenders in interleaved rounds, and returns each one's milliseconds per run, a sample per round.
 * A contender is a function, sync or async. `check(result, name)` throws when its answer is wrong.
 */
export async function timeInterleaved(contenders, { check, rounds = 11, roundMilliseconds = 100 }) {
  const entries = [];
  for (const [name, run] of Object.entries(contenders)) {
    await check(await run(), name);
    // Doubling until a batch fills a round also warms the code up.
    let runs = 1;
    while ((await timeBatch(run, runs)).elapsed < roundMilliseconds / 2) runs *= 2;
    entries.push({ name, run, runs, samples: [] });
  }
  for (let round = 0; round < rounds; round++) {
    // The order rotates, so that no contender always inherits the same one's garbage.
    entries.push(entries.shift());
    for (const { name, run, runs, samples } of entries) {
      const { elapsed, result } = await timeBatch(run, runs);
      await check(result, name);
      samples.push(elapsed / runs);
    }
  }
  return Object.fromEntries(entries.map(({ name, samples }) => [name, samples]));
}

async function timeBatch(run, runs) {
  let result;
  const start = performance.now();
  for (let count = 0; count < runs; count++) {
    result = run();
    if (result instanceof Promise) result = await result;
  }
  return { elapsed: performance.now() - start, result };
}
