// Written by `npm run tables` from lib/tooling/build/catalogue.ts. Don't edit it.
import { emailAddressRule } from '../../../validators/internet/email-address.js';
import { hostnameRule } from '../../../validators/internet/hostname.js';
import { sitemapChangefreqRule, sitemapLastmodRule, sitemapLocRule, sitemapPriorityRule } from '../../../validators/internet/sitemap.js';

export { loadWith } from '../load-with.js';

export const validators = {
  EmailAddress: emailAddressRule,
  Hostname: hostnameRule,
  SitemapChangefreq: sitemapChangefreqRule,
  SitemapLastmod: sitemapLastmodRule,
  SitemapLoc: sitemapLocRule,
  SitemapPriority: sitemapPriorityRule,
};
