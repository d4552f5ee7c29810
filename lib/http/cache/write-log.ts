/** Past this many URLs the log starts afresh, which costs only the replies that are under way. */
const mostUrls = 1000;

/** Remembers which URLs were written to, so that a reply that was under way during a write to its URL isn't kept. */
export class WriteLog {
  readonly #lastWrites = new Map<string, number>();
  #ticks = 0;
  #clearedAt = 0;

  /** The present, for `hasChanged`. */
  now(): number {
    return this.#ticks;
  }

  /** Notes a write to one URL. */
  add(url: string): void {
    if (this.#lastWrites.size >= mostUrls) this.addAll();
    this.#lastWrites.set(url, ++this.#ticks);
  }

  /** Notes that every URL may have changed. */
  addAll(): void {
    this.#lastWrites.clear();
    this.#clearedAt = ++this.#ticks;
  }

  /** Whether a URL may have changed after the moment `since`. */
  hasChanged(url: string, since: number): boolean {
    return (this.#lastWrites.get(url) ?? this.#clearedAt) > since;
  }
}
