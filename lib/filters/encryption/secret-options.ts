import { invalidOption } from '../../options/checks.js';
import type { RuleOptions } from '../../rules/definition.js';
import { optionNamed } from '../../rules/option-names.js';
import type { Locker, Unlocker } from './envelope.js';
import { privateKeyUnlocker, publicKeyLocker } from './key-pair.js';
import { keyLocker, keyUnlocker, passphraseLocker, passphraseUnlocker } from './shared-secret.js';

/** One of `Choices`, with none of the others. */
type OneOf<Choices> = {
  [Chosen in keyof Choices]: Pick<Choices, Chosen> & { [Other in Exclude<keyof Choices, Chosen>]?: undefined };
}[keyof Choices];

interface SharedSecrets {
  /** 32 random bytes, or an AES-GCM `CryptoKey`. A string is taken as a passphrase, as Laminas takes it. */
  key: Uint8Array | CryptoKey | string;
  /** A secret that people can remember. It is stretched with PBKDF2. */
  passphrase: string;
}

/** What to encrypt with: a `key`, a `passphrase` or a `publicKey`. */
export type EncryptOptions = OneOf<
  SharedSecrets & {
    /** The recipient's P-256 or RSA key, as a PEM or a `CryptoKey`. */
    publicKey: string | CryptoKey;
  }
> & {
  /** How often a passphrase is hashed. The default is 600,000. */
  iterations?: number;
};

/** What to decrypt with: a `key`, a `passphrase` or a `privateKey`. */
export type DecryptOptions = OneOf<
  SharedSecrets & {
    /** The key that goes with the public one, as an unencrypted PKCS #8 PEM or a `CryptoKey`. */
    privateKey: string | CryptoKey;
  }
>;

type Given = Partial<Record<'key' | 'passphrase' | 'publicKey' | 'privateKey' | 'iterations', unknown>>;

/** Checks that exactly one secret is given, and gives it if it is a passphrase. */
function readPassphrase(rule: string, given: Given, pairOption: 'publicKey' | 'privateKey'): string | undefined {
  const [option, another] = (['key', 'passphrase', pairOption] as const).filter((name) => given[name] != null);
  if (!option || another) {
    throw new TypeError(`${rule}: give exactly one of the options "key", "passphrase" and "${pairOption}".`);
  }
  const secret = given[option];
  if (option === pairOption || (option === 'key' && typeof secret !== 'string')) return undefined;
  return typeof secret === 'string' && secret ? secret : invalidOption(rule, option, 'a string that is not empty');
}

/** The `Locker` that `EncryptOptions` ask for. */
export function lockerOption(rule: string, given: Given): Locker {
  const passphrase = readPassphrase(rule, given, 'publicKey');
  if (passphrase) return passphraseLocker(rule, passphrase, given.iterations);
  if (given.iterations != null) invalidOption(rule, 'iterations', 'left out unless there is a passphrase');
  return given.key == null ? publicKeyLocker(rule, given.publicKey) : keyLocker(rule, given.key);
}

/** The `Unlocker` that `DecryptOptions` ask for. */
export function unlockerOption(rule: string, given: Given): Unlocker {
  const passphrase = readPassphrase(rule, given, 'privateKey');
  if (passphrase) return passphraseUnlocker(passphrase);
  return given.key == null ? privateKeyUnlocker(rule, given.privateKey) : keyUnlocker(rule, given.key);
}

const laminasOptions = [
  'adapter',
  'algorithm',
  'compression',
  'hash',
  'keyIteration',
  'mode',
  'package',
  'padding',
  'private',
  'public',
  'vector',
];

/** Our encrypted format is not Laminas's, so a filter that is set up for Laminas's, or has no secret, is the server's. */
export function usesServersFormat(given: RuleOptions): boolean {
  const keys = Object.keys(given);
  return !keys.length || keys.some((key) => optionNamed(key, laminasOptions));
}
