import { invalidOption } from '../options/checks.js';

/** The options that every validator takes. The last two steer Laminas's own translator, and change nothing here. */
export const messageOptionNames = [
  'message',
  'messages',
  'valueObscured',
  'translator',
  'translatorTextDomain',
  'translatorEnabled',
];

/** Throws unless the custom messages are text. */
export function checkMessages(rule: string, { message, messages }: { message?: unknown; messages?: unknown }): void {
  const isText = (text: unknown): boolean => typeof (text ?? '') === 'string';
  if (!isText(message)) invalidOption(rule, 'message', 'a string');
  if (typeof (messages ?? {}) !== 'object' || !Object.values(Object(messages)).every(isText)) {
    invalidOption(rule, 'messages', 'strings by code');
  }
}
