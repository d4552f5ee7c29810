import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { notNumber } from '../comparison/bounds.js';
import { defineValidator } from '../define-validator.js';
import { notText, passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { makeEmailAddress } from './email-address.js';
import { makeUri } from './uri.js';

function textRule(
  name: string,
  message: string,
  isValid: (text: string) => boolean,
  options: MessageOptions,
): Validator {
  const [invalid, notValid] = [`sitemap${name}Invalid`, `sitemap${name}NotValid`];
  const fail = reporter({ [invalid]: notText, [notValid]: message }, options);
  return defineValidator((value) => {
    if (typeof value !== 'string') return fail(invalid);
    return isValid(value) ? passed : fail(notValid, value);
  });
}

/** Accepts one of the sitemap protocol's words for how often a page changes. */
export function makeSitemapChangefreq(options: MessageOptions = {}): Validator {
  const isFrequency = (text: string): boolean => /^(always|hourly|daily|weekly|monthly|yearly|never)$/.test(text);
  return textRule('Changefreq', 'Enter always, hourly, daily, weekly, monthly, yearly or never.', isFrequency, options);
}

/** Accepts a W3C date, whose time, if it has one, comes with an offset. */
export function makeSitemapLastmod(options: MessageOptions = {}): Validator {
  const day = '\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])';
  const clock = '([01]\\d|2[0-3]):[0-5]\\d';
  const pattern = new RegExp(`^${day}(T${clock}(:[0-5]\\d)?[+-]${clock})?\\n?$`);
  const message = 'Enter a date such as 2025-12-31 or 2025-12-31T14:30+01:00.';
  return textRule('Lastmod', message, (text) => pattern.test(text), options);
}

/** Accepts a relative address, or one in a scheme that Laminas has a class for. */
export function makeSitemapLoc(options: MessageOptions = {}): Validator {
  const [uriIssues, emailIssues] = [makeUri(), makeEmailAddress()];
  const isAddress = (text: string): boolean => {
    const scheme = /^([a-z][a-z\d.+-]*):/i.exec(text)?.[1]?.toLowerCase();
    if (scheme === 'mailto') return !/^mailto:\//i.test(text) && !emailIssues(text.slice(7).split(/[?#]/, 1)[0]).length;
    if (scheme === 'file' && /^[^?#]*\?[^#]/.test(text)) return false;
    return /^(https?|file|urn|tag|)$/.test(scheme ?? '') && !uriIssues(text).length;
  };
  return textRule('Loc', 'Enter an address such as https://example.com.', isAddress, options);
}

const priorityMessages = { sitemapPriorityInvalid: notNumber, sitemapPriorityNotValid: 'Enter a number from 0 to 1.' };

/** Accepts a number from 0 to 1. */
export function makeSitemapPriority(options: MessageOptions = {}): Validator {
  const fail = reporter(priorityMessages, options);
  return defineValidator((value) => {
    if (!isNumeric(value)) return fail('sitemapPriorityInvalid');
    return Number(value) >= 0 && Number(value) <= 1 ? passed : fail('sitemapPriorityNotValid', value);
  });
}

export const sitemapChangefreqRule: RuleDefinition = { name: 'SitemapChangefreq', make: makeSitemapChangefreq };
export const sitemapLastmodRule: RuleDefinition = { name: 'SitemapLastmod', make: makeSitemapLastmod };
export const sitemapLocRule: RuleDefinition = { name: 'SitemapLoc', make: makeSitemapLoc };
export const sitemapPriorityRule: RuleDefinition = { name: 'SitemapPriority', make: makeSitemapPriority };
