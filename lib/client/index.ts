export type { Fetch } from '../transport/send.js';
