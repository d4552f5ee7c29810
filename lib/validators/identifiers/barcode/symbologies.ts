import {
  type Checksum,
  code25,
  code39,
  code93,
  code128,
  gtin,
  identcode,
  issn,
  postnet,
  royalMail,
} from './check-digits.js';

/** What makes a text a barcode of one kind. */
export interface Symbology {
  /** The lengths that it may have. The default is any. */
  lengths?: readonly number[] | 'even';
  /** Matches the texts that have only its characters. The default is digits. */
  characters?: RegExp;
  checksum?: Checksum;
  /** Whether the checksum is left out unless `useChecksum` asks for it. */
  isChecksumOptional?: boolean;
  /** The one length that has a check digit, whatever `useChecksum` says. */
  checkedLength?: number;
}

const ascii = /^[^\x80-\uffff]*$/;
const code39Characters = /^[\dA-Z .$/+%-]*$/;

/** Laminas's barcode adapters, by their names in lower case. */
export const symbologies: Readonly<Record<string, Symbology>> = {
  codabar: { characters: /^([A-D][\d$:/.+-]*[A-D]|[TN*E][\d$:/.+-]*[TN*E]|[A-ETN*]|[\d$:/.+-]*)$/ },
  code128: { characters: /^(‰[^‡ˆ‰Š]*|[‡ˆ]?[\0-\x7fÇüåéâäà]*)Š?$/, checksum: code128 },
  code25: { checksum: code25, isChecksumOptional: true },
  code25interleaved: { lengths: 'even', checksum: code25, isChecksumOptional: true },
  code39: { characters: code39Characters, checksum: code39, isChecksumOptional: true },
  code39ext: { characters: ascii },
  code93: { characters: code39Characters, checksum: code93, isChecksumOptional: true },
  code93ext: { characters: ascii },
  ean2: { lengths: [2] },
  ean5: { lengths: [5] },
  ean8: { lengths: [7, 8], checksum: gtin, checkedLength: 8 },
  ean12: { lengths: [12], checksum: gtin },
  ean13: { lengths: [13], checksum: gtin },
  ean14: { lengths: [14], checksum: gtin },
  ean18: { lengths: [18], checksum: gtin },
  gtin12: { lengths: [12], checksum: gtin },
  gtin13: { lengths: [13], checksum: gtin },
  gtin14: { lengths: [14], checksum: gtin },
  identcode: { lengths: [12], checksum: identcode },
  intelligentmail: { lengths: [20, 25, 29, 31] },
  issn: { lengths: [8, 13], characters: /^([\dX]{8}|\d{13})$/, checksum: issn },
  itf14: { lengths: [14], checksum: gtin },
  leitcode: { lengths: [14], checksum: identcode },
  planet: { lengths: [12, 14], checksum: postnet },
  postnet: { lengths: [6, 7, 10, 12], checksum: postnet },
  royalmail: { characters: /^([\dA-Z]*|\([\dA-Z]*\))$/, checksum: royalMail },
  sscc: { lengths: [18], checksum: gtin },
  upca: { lengths: [12], checksum: gtin },
  upce: { lengths: [6, 7, 8], checksum: gtin, checkedLength: 8 },
};
