/**
 * The errors that handlers of `createTestFetch` threw, such as failed assertions. A client must not turn one into a
 * failure of its own, which the code under test might expect and handle. They are kept here, and not wrapped, so that
 * they stay the same objects through any hook or wrapper around `fetch`.
 */
export const testFailures = /* @__PURE__ */ new WeakSet<object>();
