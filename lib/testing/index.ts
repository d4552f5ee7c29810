export type { SentRequest } from './sent-request.js';
export { createTestFetch, type TestFetch } from './test-fetch.js';
export type { StructuredReply, TestReply } from './test-reply.js';
