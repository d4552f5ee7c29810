// Two ways in which PHP gets something other than what the controls hold. Few pages have either.
import { isSentAsUtf8 } from '../core/controls.js';
import type { Part } from '../core/page.js';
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
export const legacyEncoding: Part = (page) => ({
  leavesToServer(field) {
    // `onSubmit` sends with fetch, which always writes UTF-8.
    if (page.options.onSubmit || isSentAsUtf8(page.dom)) return undefined;
    return (
      entriesOf(page, field).some(([, value]) => typeof value === 'string' && /\P{ASCII}/u.test(value)) || undefined
    );
  },
});
