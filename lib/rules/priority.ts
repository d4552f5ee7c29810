/**
 * A chain's links in the order they run: highest priority first, and ties in the order given. A link with no priority
 * has `defaultPriority`, which in Laminas is 1 for validators and 1000 for filters.
 */
export function byPriority<Link extends { priority?: number | undefined }>(
  links: readonly Link[],
  defaultPriority: number,
): Link[] {
  return [...links].sort((first, second) => (second.priority ?? defaultPriority) - (first.priority ?? defaultPriority));
}
