import { tellingIfExported } from '../exported-option.js';
import { filterTable } from '../filter-table.js';
import { callback } from '../values/callback.js';
import { dataUnitFormatter } from '../values/data-unit-formatter.js';
import { allowList, denyList } from '../values/lists.js';

const allow = { make: allowList, optionNames: ['list', 'strict'] };
const deny = { make: denyList, optionNames: ['list', 'strict'] };

/** The filters of any value that forms lack by default. */
export const valueFilters = /* @__PURE__ */ filterTable({
  AllowList: allow,
  Blacklist: deny,
  Callback: {
    make: callback,
    optionNames: ['callback', 'callbackParams'],
    // In a spec, a PHP callable is a name, or a list of a class and a method.
    needsServer: (options) => !Object.values(options).some((value) => typeof value === 'function'),
  },
  DataUnitFormatter: {
    make: dataUnitFormatter,
    optionNames: ['unit', 'mode', 'precision', 'prefixes'],
    lower: /* @__PURE__ */ tellingIfExported(dataUnitFormatter),
  },
  DenyList: deny,
  Whitelist: allow,
});
