import { compressByName, decompressByName } from '../compression/named-adapters.js';
import { filterTable } from '../filter-table.js';

const adapterOptions = ['adapter', 'options', 'adapterOptions'];

/** Whether the options name an adapter that we lack, or an archive on the server's disk. */
function needsServer(given: Record<string, unknown>, missingAdapters: RegExp): boolean {
  const { adapter, options = given.adapterOptions ?? given.adapter_options } = given;
  return (typeof adapter === 'string' && missingAdapters.test(adapter)) || 'archive' in Object(options);
}

/** Compress and Decompress. */
export const compressionFilters = /* @__PURE__ */ filterTable({
  Compress: {
    make: compressByName,
    optionNames: adapterOptions,
    needsServer: (options, isExported) => isExported || needsServer(options, /(lzf|rar|snappy|bz2)$/i),
  },
  Decompress: {
    make: decompressByName,
    optionNames: [...adapterOptions, 'maxBytes', 'output'],
    needsServer: (options, isExported) => isExported || needsServer(options, /(lzf|rar|snappy)$/i),
  },
});
