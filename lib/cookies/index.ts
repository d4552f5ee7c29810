export { Cookie } from './cookie.js';
export type { CookieInit, SameSite } from './cookie-init.js';
export { CookieError, type CookieRefusal } from './cookie-init.js';
export { CookieJar, type CookieJarOptions, type SavedCookieJar } from './cookie-jar.js';
export type { CookieMismatch, MatchOptions } from './scope.js';
export { type SetCookieOptions, splitSetCookie } from './set-cookie.js';
