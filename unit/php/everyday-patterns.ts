const lines = (text: string) => text.trim().split('\n');

/** Patterns of the kinds that applications use, all of which must translate. */
export const everydayPatterns = lines(String.raw`
/^(?=.*\d)(?=.*[a-z])(?=.*[A-Z])(?!.*(.)\1{2}).{8,}$/
/(.)\1+/u
/\b(\w+)\s+\1\b/i
~<(?P<tag>[a-z]+)[^>]*>.*?</(?P=tag)>~is
/^(?:(.)(?!.*\1))*$/
/^[\pL\pM\p{Zs}.'-]+$/u
/^[a-zA-ZäöüÄÖÜß ]+$/
/^[а-яё\s]+$/iu
/^[\x{4e00}-\x{9fa5}\p{Han}\p{Hiragana}]+$/u
/^\+?(\d{1,3})?[-. ]?\(?\d{3}\)?[-. ]?\d{3}[-. ]?\d{4}$/
#^(https?://)?([\da-z.-]+)\.([a-z.]{2,6})(/[\w.-]*)*/?$#i
/^[a-zA-Z0-9.!#$%&'*+\/=?^_{|}~-]+@[a-z\d-]+(?:\.[a-z\d-]+)*$/D
{^\d{4}-(0[1-9]|1[0-2])$}
(^(a|b)+$)
<^[^\W\d_]+$>u
[^[[:alnum:]]++$]
/^\s*|\s*$/
/(?<=\p{Ll})(?=\p{Lu})/u
/(?<!^)[A-Z]/
/\R{2,}/
/[^\x20-\x7e]/
/"(?:[^"\\]++|\\.)*+"/s
/(\d)(?=(\d{3})+$)/
/^(\d*,?){3}$/
/^ (?<year>\d{4}) - \d\d  # a \Q in a comment quotes nothing/x
/<.+>/U
`);

/** Texts that those patterns tell apart. */
export const everydayTexts = [
  ...['', 'Passw0rd', 'Passsw0rd', 'the The end', '<B>x</b> <i>y</i>', 'Zoë O’Neil', 'Müller', 'ПРИВЕТ ёж', '漢字かな'],
  ...[
    '+1 (555) 123-4567',
    'HTTP://example.com/a/b',
    'a.b@example.com',
    'a@b\n',
    '2024-03',
    'abba',
    '  a  ',
    'camelCaseÉ',
  ],
  ...['a\r\n\r\nb\r\nc', String.raw`say "a\"b" now`, '1234567', '1,2,3', 'a😀😀b'],
];
