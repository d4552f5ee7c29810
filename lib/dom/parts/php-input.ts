// Two ways in which PHP gets something other than what the controls hold. Few pages have either.

import type { FormResult } from '../../forms/engine/form.js';
import { when } from '../../forms/engine/when.js';
import { isSentAsUtf8 } from '../core/controls.js';
import { fieldFor, type PageField, type Part } from '../core/page.js';
import { entriesOf } from '../core/values.js';

/** PHP drops the spaces that a name starts with, and makes `_` of any other space or dot before the first key. */
export const phpNames: Part = ({ form }) => ({
  serverNameOf(name) {
    const open = name.indexOf('[');
    const hasKey = open >= 0 && name.includes(']', open);
    const top = hasKey ? name.slice(0, open) : name;
    // A spec that has the name as it is written is for a server that reads it so.
    if (!/[. ]/.test(top) || form.field(top)) return undefined;
    return top.replace(/^ +/, '').replace(/[. []/g, '_') + name.slice(top.length);
  },
});

/** On a Latin-1 page, `ü` reaches the server's rules as one byte, where ours see two. Only ASCII is the same to both. */
export const legacyEncoding: Part = (page) => {
  function isLeftToServer(field: PageField | undefined): boolean {
    // `onSubmit` sends with fetch, which always writes UTF-8.
    if (!field || page.options.onSubmit || isSentAsUtf8(page.dom)) return false;
    return entriesOf(page, field).some(([, value]) => typeof value === 'string' && /\P{ASCII}/u.test(value));
  }
  return {
    runRules: (field) => (isLeftToServer(field) ? [] : undefined),
    adviceOn: (field) => (isLeftToServer(field) ? field.issues : undefined),
    validateForm: (next) =>
      when(next(), (result) => {
        const issues = result.issues.filter(({ name }) => !isLeftToServer(fieldFor(page, name)));
        return { ...result, issues, valid: !issues[0] } as FormResult;
      }),
  };
};
