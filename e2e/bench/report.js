const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];

function verdict(value, { atMost, atLeast }) {
  if (atMost !== undefined) return `target at most ${atMost}: ${value <= atMost ? 'met' : 'MISSED'}`;
  if (atLeast !== undefined) return `target at least ${atLeast}: ${value >= atLeast ? 'met' : 'MISSED'}`;
  return '';
}

/** Prints the median of the round-by-round ratios of two lists of samples, and the middle half of them. */
export function reportRatio(label, numerators, denominators, target = {}) {
  const ratios = numerators.map((sample, round) => sample / denominators[round]);
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share));
  const figure = `${median.toFixed(2)}x (${low.toFixed(2)} to ${high.toFixed(2)})`;
  console.log(`  ${label.padEnd(64)} ${figure.padEnd(26)} ${verdict(median, target)}`);
}

/** Prints a figure that is no ratio, such as megabytes or a count. */
export function reportFigure(label, value, unit, target = {}) {
  console.log(`  ${label.padEnd(64)} ${`${Number(value.toFixed(1))} ${unit}`.padEnd(26)} ${verdict(value, target)}`);
}
