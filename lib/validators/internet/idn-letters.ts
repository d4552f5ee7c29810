const westEuropean = 'à-öø-ÿœ';
const han = '\\p{sc=Han}';

/** The letters beyond a to z that registries take, by top-level domain. */
const letters: Record<string, string> = {
  'ac as de io museum rs sh si tm vn': '\\p{sc=Latin}',
  'ch li swiss': westEuropean,
  at: `${westEuropean}šž`,
  ar: 'à-ãç-êìíñ-õü',
  'br pt': 'à-ãçéêíó-õúü',
  'bv no sj': 'àáä-êñ-ôöøüčđńŋšŧž',
  cat: '·àç-éíïòóúü',
  'cl pe ve': 'áéíñóúü',
  dk: 'äåæéöøü',
  ee: 'äõöüšž',
  es: '·àáç-éíïñòóúü',
  fi: 'äåö',
  hr: 'ćčđšž',
  hu: 'áéíóöúüőű',
  is: 'áæéíðóöúýþ',
  it: 'ßàâäæ-ìîïòôöùûüÿœ',
  lt: 'ąčėęįšūųž',
  md: 'âîăşţ',
  se: 'äåéöü',
  tr: 'çöüğış',
  'info org': '\\p{sc=Latin}\\p{sc=Hangul}',
  eu: '\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}',
  gr: '\\p{sc=Greek}',
  'ru рф срб мон сайт онлайн': '\\p{sc=Cyrillic}',
  ua: '\\p{sc=Cyrillic}ʼ',
  il: 'א-ת',
  sa: '\\p{sc=Arabic}',
  'th ไทย': '\\p{sc=Thai}',
  kr: '\\p{sc=Hangul}',
  'cn hk tw 中国 中國 香港 台湾 台灣': han,
  jp: `${han}\\p{scx=Hiragana}\\p{scx=Katakana}〆`,
  'au edu gov int mil nl uk us': '',
};

/** Whether a label with letters beyond ASCII may stand under a lower-case top-level domain. */
export function isInternationalLabel(label: string, topLevel: string, isLenient = false): boolean {
  // Under these, Laminas takes whole blocks of Unicode with their symbols.
  if (isLenient && /^(biz|com|net|nu|ලංකා|இலங்கை)$/.test(topLevel))
    return /^[a-z\d\x80-\ud7ff\ue000-\uffff-]{1,63}$/i.test(label);
  const allowed = Object.entries(letters).find(([names]) => names.split(' ').includes(topLevel))?.[1];
  // No registry mixes Latin letters with their Greek and Cyrillic look-alikes.
  const mayMix = isLenient && /^(eu|gr|pl|ua)$/.test(topLevel);
  const mixed = !mayMix && /[a-z]/i.test(label) && /[\p{sc=Greek}\p{sc=Cyrillic}]/u.test(label);
  return !mixed && new RegExp(`^[a-z\\d${allowed ?? '\\p{L}\\p{M}\\p{Nd}·'}-]{1,63}$`, 'iu').test(label);
}
