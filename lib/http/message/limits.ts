/** The most bytes read into memory at once, unless an option says otherwise. */
export const defaultMaxBytes = 67_108_864;
