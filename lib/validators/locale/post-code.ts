import { stringOption } from '../../options/checks.js';
import { translatePattern } from '../../php/pcre/match.js';
import type { RuleDefinition } from '../rule-definition.js';
import { matchesPostCode } from './matches-post-code.js';

/** Without a `format` the rule needs the server's table of countries, and so is left to it. */
export const postCodeRule: RuleDefinition = {
  name: 'PostCode',
  options: ['format', 'locale', 'service'],
  lower({ service, ...options }, reading) {
    const format = stringOption('PostCode', 'format', options.format, '');
    if (!format) return undefined;
    if (service) reading.leaveToServer('service');
    // Laminas anchors each end that has no slash.
    const pattern = `${format.startsWith('/') ? '' : '/^'}${format}${format.endsWith('/') ? '' : '$/'}`;
    return { make: matchesPostCode, options: { ...options, format: translatePattern(pattern) } };
  },
};
