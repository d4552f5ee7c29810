/** One way to write numbers. What it leaves out is as in English. */
export interface Marks {
  decimal: string;
  group: string;
  /** How many digits each group before the last has. */
  groupSize?: number;
  lastGroupSize?: number;
  exponent?: string;
  minus?: string;
  /** The digits, as `Intl` names them, where versions differ in those too. */
  numberingSystem?: string;
}

const english = { decimal: '.', group: ',' };
const indian = { decimal: '.', group: ',', groupSize: 2 };
const german = { decimal: ',', group: '.' };
const russian = { decimal: ',', group: '\u00a0' };
const french = { decimal: ',', group: '\u202f' };
const swiss = { decimal: '.', group: '’' };
const plainSwiss = { decimal: '.', group: "'" };
const commaAndApostrophe = { decimal: ',', group: "'" };
const persian = { decimal: '\u066b', group: '\u066c', exponent: '×۱۰^', numberingSystem: 'arabext' };
const arabic = {
  decimal: '\u066b',
  group: '\u066c',
  exponent: '\u0627\u0633',
  minus: '-\u061c\u200f',
  numberingSystem: 'arab',
};
const longMinus = { minus: '\u2212' };
const newerArabic = { ...arabic, exponent: '\u0623\u0633' };

/**
 * The locales about which `Intl` can't be trusted, and their marks in ICU 72 to 78, oldest first. Either the marks
 * changed in that time, or Chromium lacks them. A region is listed where it differs from its listed language.
 */
const marksByLocales: [locales: string, ...versions: Marks[]][] = [
  ['ar', arabic, newerArabic, english],
  ['ar-BH ar-DJ ar-EG ar-ER ar-IL ar-IQ ar-JO ar-KM ar-KW ar-LB ar-MR ar-OM ar-PS ar-QA ar-SA', arabic, newerArabic],
  ['ar-SD ar-SO ar-SS ar-SY ar-TD ar-YE ars ckb', arabic, newerArabic],
  ['sd', arabic, { ...arabic, decimal: '.' }],
  ['de-CH de-LI en-CH it-CH', swiss, plainSwiss],
  ['gsw', { ...swiss, ...longMinus }, { ...plainSwiss, ...longMinus }],
  ['fr-CH', french, commaAndApostrophe],
  ['rm', { ...swiss, ...longMinus }, french],
  ['wae', { decimal: ',', group: '’' }, commaAndApostrophe],
  ['en-ZA', russian, english],
  ['eo', russian, french],
  ['km', german, english],
  ['kok', english, indian],
  ['as brx ccp dz kxv ne or pa sa xnr', indian],
  ['ar-DZ ar-LY ar-MA ar-TN ast az bs dsb fur fy gl hsb ia is jgo jv kgp kkj kl ku lb lij ln lo lu', german],
  ['mgh mk mua nds nnh pms qu-BO rn rw sc scn seh sg su vmw wo yrl', german],
  ['agq bas be blo br bua cv dua dyo ewo ff hy ie ka kab kea kk ksf ky nmg oc os prg sah shi smn', russian],
  ['sq szl tg tk tt tzm uz yav zgh', russian],
  ['ar-AE ar-EH asa bem bez bgc bho bm bo ce ceb cgg chr csw cy dav doi ebu ee ga gaa gd guz gv ha haw ig', english],
  ['ii jmc kam kde ki kln ks-Deva ksb kw lag lg lkt luo luy mai mas mer mg mgo mi mn mni mt my naq nd nso', english],
  ['nus nyn om pcm qu raj rof rwk saq sat sbp sd-Deva shn si sn so st syr teo ti to ug vai vun xog yi yo', english],
  ['yue zu', english],
  ['eu fo', { ...german, ...longMinus }],
  ['ksh nn se', { ...russian, ...longMinus }],
  ['ba dje khq mfe ses twq tyv xh', { decimal: '.', group: '\u00a0' }],
  ['ks lrc mzn pa-Arab ps uz-Arab', persian],
  ['ff-Adlm', { decimal: '.', group: '\u2e41' }],
  ['lmo', commaAndApostrophe],
  ['nqo', { decimal: '.', group: '\u060c' }],
  ['tn', plainSwiss],
  ['tok', { decimal: ',', group: '\u00a0', groupSize: 2, lastGroupSize: 2 }],
  ['vec', french],
];

/** The marks that current versions of ICU have for a locale, oldest first. It gives none where `Intl` will do. */
export function knownMarks(locale: Intl.Locale): Marks[] {
  const { language, region } = locale;
  for (const name of [`${language}-${locale.maximize().script}`, `${language}-${region}`, language]) {
    const [, ...versions] = marksByLocales.find(([locales]) => locales.split(' ').includes(name)) ?? [];
    if (versions.length) return versions;
  }
  return [];
}
