// Each pattern finds what its part may not hold. Searching for a fault, unlike matching the whole, never backtracks.
export const illegalInHost = /[^\w.~!$&'()*+,;=%-]+|%(?![\da-f]{2})/gi;
export const illegalInUserInfo = /[^\w.~!$&'()*+,;=%:-]+|%(?![\da-f]{2})/gi;
export const illegalInPath = /[^\w.~!$&'()*+,;=%:@/-]+|%(?![\da-f]{2})/gi;
export const illegalInQuery = /[^\w.~!$&'()*+,;=%:@/?-]+|%(?![\da-f]{2})/gi;
