/** The most bytes read into memory at once, unless an option says otherwise. */
export const defaultMaxBytes = 67_108_864;
/** Larger request bodies are worth keeping out of memory. */
export const largestBufferedBody = 4e6;
