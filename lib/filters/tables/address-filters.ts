import { castToBool } from '../../php/casts.js';
import { forceUriScheme } from '../addresses/force-uri-scheme.js';
import { baseName, dir, realPath } from '../addresses/paths.js';
import { uriNormalize } from '../addresses/uri-normalize.js';
import { filterTable } from '../filter-table.js';

/** The filters of paths and URIs. */
export const addressFilters = /* @__PURE__ */ filterTable({
  BaseName: { make: baseName },
  Dir: { make: dir },
  ForceUriScheme: { make: forceUriScheme, optionNames: ['scheme'], serverSpellings: ['scheme'] },
  RealPath: {
    make: realPath,
    optionNames: ['exists'],
    // Even without `exists`, the server starts a relative path from its working folder.
    needsServer: ({ exists }, isExported) => isExported || castToBool(exists),
    lower(options, reading) {
      if (options.exists == null)
        reading.warn('exists', 'Unless "exists" is false, the server also looks for the path on its disk.');
      return { make: realPath, options };
    },
  },
  UriNormalize: { make: uriNormalize, optionNames: ['defaultScheme', 'enforcedScheme'] },
});
