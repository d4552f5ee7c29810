// The differences from Laminas that the manuals list. A case that shows one is counted apart.
import { disagreement } from './compare.js';

const shapeCodes = ['notScalar', 'notArray', 'forbiddenKey'];

/** The documented difference that shows in the two answers alone, if one does. */
export function differenceInAnswers(given, ours, laminas) {
  if (!ours.issues) return undefined;
  if (given.build === 'array' && ours.issues.some(({ code }) => shapeCodes.includes(code))) {
    return 'data of the wrong shape is refused';
  }
  // Laminas refuses too few rows without any message.
  const withoutCounts = ours.issues.filter(({ code }) => code !== 'tooFewRows');
  if (laminas.errors && !disagreement(given, { ...ours, issues: withoutCounts }, laminas))
    return 'too few rows get a message';
  const blamesRowZero = ({ name, code }) => code === 'isEmpty' && laminas.errors?.[`${name}[0]`]?.includes('isEmpty');
  const issues = ours.issues.map((issue) => (blamesRowZero(issue) ? { ...issue, name: `${issue.name}[0]` } : issue));
  return disagreement(given, { ...ours, issues }, laminas)
    ? undefined
    : 'a required collection without rows is blamed itself';
}

/**
 * Each is known by what is left of a case once it is shrunk: patterns for the JSON of its `spec`, its `input`, our
 * `warnings` and the answer of `laminas`. `kinds` are the disagreements that it can explain, where it can't explain all.
 */
const differences = {
  'a part of the spec that Laminas ignores is honoured, with a warning': {
    warnings: /server isn't|only the page/,
    kinds: /array/,
  },
  'each row is validated once under a CollectionInputFilter over provider rows': {
    spec: /^(?=.*"name":"([^"]+)","type":"collection","options":\{"target_element":\{"type":"(?:[^"]*Provider|.*"input_filter_spec")).*"\1":\{"type":"[^"]*CollectionInputFilter/,
    kinds: /accepted|controls|values|refused/,
  },
  'a whole number is an int, even after a filter that makes a float': {
    spec: /^(?=.*"(ToFloat|NumberParse|NumberFormat)")(?=.*["\\](Digits|Hex|IsInt|IsArray|ToNull|Boolean|NotEmpty|Bitwise|Date|DateStep|DateTimeFormatter|PostCode|Isbn|Identical|strict)")/i,
  },
  'the Word filters keep a letter outside ASCII whole': { spec: /"WordCamelCase/i, input: /[^ -~]/, kinds: /array/ },
  'NumberParse leaves text that PHP would read only in part': {
    spec: /"Number(Parse|Format)"/i,
    input: /[,.\s'’]\d*[,.\s'’]\d/,
    kinds: /array/,
  },
  'an array inside an array stays as it is': {
    spec: /"(Word\w+|Alnum|Alpha|StripNewlines|PregReplace)"/i,
    input: /\[\[|\[\{\}\]/,
  },
  'DataUnitFormatter gives a negative amount a prefix': { spec: /DataUnitFormatter/i, input: /-/, kinds: /array/ },
  'Alnum refuses a number with a sign, a point or spaces': {
    spec: /"validators":.*"Alnum"/i,
    input: /"([-+ .\d]|\\[tnr])*([-+ .]|\\[tnr])([-+ .\d]|\\[tnr])*"/,
    kinds: /array (refused|codes|controls)/,
  },
  'what a date format leaves out is not taken from the clock': {
    spec: /Date|"(time|month|week)/i,
    input: /[:[]-?\d+[}\]]/,
    laminas: /dateStepNotStep/,
  },
  'a lone minus sign is no number': { spec: /"type":"(number|range)"/, input: /"-"/, kinds: /array/ },
  'a part of a domain name may not end in a line break': {
    spec: /"(EmailAddress|Hostname|Uri|url)"/i,
    input: /\\n[.:"]/,
    kinds: /array (refused|codes|controls)/,
  },
  'JSON that is both broken and too deep is reported as too deep': {
    spec: /maxDepth/i,
    laminas: /errorInvalidJson/,
    kinds: /codes/,
  },
  'an error of one row is not carried over to the next': {
    laminas: /"[^"]*\[\d\][^"]*":(\["\w+"\]),"[^"]*\[\d\][^"]*":\1/,
    kinds: /codes/,
  },
  'a host name beyond ASCII is checked by its script': {
    spec: /"(EmailAddress|Hostname)"/i,
    input: /[^ -~]/,
    kinds: /accepted/,
  },
  'an international host passes in a URI under any top-level domain': {
    spec: /"(url|Uri|SitemapLoc)"/i,
    input: /\/\/.*[^ -~]/,
    kinds: /accepted/,
  },
};

/** The documented difference that a shrunk case is an example of, if it is one. */
export function differenceInSmallCase({ given, ours, laminas, kind }) {
  const texts = {
    spec: JSON.stringify(given.spec),
    input: JSON.stringify(given.input),
    warnings: JSON.stringify(ours.warnings ?? []),
    laminas: JSON.stringify(laminas),
    kinds: `${given.build} ${kind}`,
  };
  const fits = (patterns) => Object.entries(patterns).every(([part, pattern]) => pattern.test(texts[part]));
  // Nothing excuses an export that refuses what its server accepts.
  const isInexcusable = /threw|warned/.test(kind) || (given.build !== 'array' && kind === 'refused');
  return isInexcusable ? undefined : Object.keys(differences).find((name) => fits(differences[name]));
}
