import { invalidOption, objectOption } from '../../options/checks.js';
import type { RuleDefinition, RuleOptions } from '../../rules/definition.js';
import { knownOptions } from '../../rules/option-names.js';
import { ruleKey } from '../../rules/rule-name.js';
import type { CompressionAdapter } from './adapter.js';
import { bz2 } from './bz2.js';
import { compress, type DecompressOptions, decompress } from './compress.js';
import { gz } from './gz.js';
import { tar } from './tar.js';
import { zip } from './zip.js';

type Given = Partial<Record<'adapter' | 'options' | 'adapterOptions', unknown>>;

const compressOptions = ['adapter', 'options', 'adapterOptions'] as const;

/** `compress` with Laminas's options, which name the adapter: `{ adapter: 'Gz', options: { level: 6 } }`. */
export function compressByName(options?: object): ReturnType<typeof compress> {
  const given = knownOptions('Compress', options, ...compressOptions);
  return compress({ adapter: namedAdapter('Compress', given) });
}

const decompressOptions = ['adapter', 'options', 'adapterOptions', 'maxBytes', 'output'] as const;

/** `decompress` with Laminas's options. */
export function decompressByName(options?: object): ReturnType<typeof decompress> {
  const given = knownOptions('Decompress', options, ...decompressOptions);
  const { maxBytes, output } = given;
  return decompress({ adapter: namedAdapter('Decompress', given), maxBytes, output } as DecompressOptions);
}

function namedAdapter(rule: string, given: Given): CompressionAdapter {
  const adapter = given.adapter ?? 'gz';
  const options = objectOption(rule, 'options', given.options ?? given.adapterOptions);
  if (typeof adapter !== 'string') {
    if (Object.keys(options).length) invalidOption(rule, 'options', 'left out when "adapter" is not a name');
    return adapter as CompressionAdapter;
  }
  const name = ruleKey(adapter).replace(/^compress/, '');
  if (name === 'gz') return gz(options);
  if (name === 'zip') return zip(options);
  if (name === 'tar') return tar({ ...options, mode: tarMode(options.mode) });
  if (name !== 'bz2') invalidOption(rule, 'adapter', `Gz, Zip, Tar, Bz2 or an adapter of your own, not "${adapter}"`);
  // The block size matters only when writing: a stream states its own.
  knownOptions('Bz2', options, 'blocksize');
  return bz2();
}

function tarMode(mode: unknown): CompressionAdapter | undefined {
  if (typeof mode !== 'string') return mode as CompressionAdapter | undefined;
  if (/^gz$/i.test(mode)) return gz({ mode: 'gzip' });
  return /^bz2$/i.test(mode) ? bz2() : invalidOption('Tar', 'mode', '"Gz" or "Bz2"');
}

/** Whether the options name an adapter that we lack, or an archive on the server's disk. */
function needsServer(given: RuleOptions, missingAdapters: RegExp): boolean {
  const { adapter, options = given.adapterOptions ?? given.adapter_options } = given;
  return (typeof adapter === 'string' && missingAdapters.test(adapter)) || 'archive' in Object(options);
}

export const compressRule: RuleDefinition = {
  name: 'Compress',
  make: compressByName,
  options: compressOptions,
  needsServer: (given) => needsServer(given, /(lzf|rar|snappy|bz2)$/i),
  differsFromServer: () => true,
};

export const decompressRule: RuleDefinition = {
  name: 'Decompress',
  make: decompressByName,
  options: decompressOptions,
  needsServer: (given) => needsServer(given, /(lzf|rar|snappy)$/i),
  differsFromServer: () => true,
};
