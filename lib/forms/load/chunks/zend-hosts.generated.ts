// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { zf1EmailAddressRule, zf1HostnameRule, zf1IpRule, zf1SitemapLocRule } from '../../../validators/zend/internet.js';

export { loadWith } from '../load-with.js';

export const validators = {
  Zf1Ip: zf1IpRule,
  Zf1Hostname: zf1HostnameRule,
  Zf1EmailAddress: zf1EmailAddressRule,
  Zf1SitemapLoc: zf1SitemapLocRule,
};
