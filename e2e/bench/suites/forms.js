import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { createForm } from 'xnode-sdk/forms';
import * as z from 'zod';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

const recorded = JSON.parse(readFileSync(new URL('../../../unit/vectors/laminas-forms.json', import.meta.url), 'utf8'));
const specOf = (title) => recorded.find((group) => group.title === title).spec;

const address = /^[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d-]+(\.[a-z\d-]+)*$/i;

const signUp = createForm(specOf('sign-up'));
const zodSignUp = z
  .object({
    username: z
      .string()
      .trim()
      .toLowerCase()
      .min(3, { abort: true })
      .max(12, { abort: true })
      .regex(/^[a-z][a-z0-9_]*$/),
    email: z.string().trim().regex(address),
    password: z.string().min(8).regex(/\d/),
    confirm: z.string().min(1),
    age: z.coerce.number().int().min(13).max(120).optional(),
    website: z.union([z.literal(''), z.url()]).optional(),
    terms: z.literal('1'),
    send: z.string().optional(),
  })
  .refine(({ password, confirm }) => password === confirm, { path: ['confirm'], when: () => true });

const valibotSignUp = v.pipe(
  v.object({
    username: v.config(
      v.pipe(v.string(), v.trim(), v.toLowerCase(), v.minLength(3), v.maxLength(12), v.regex(/^[a-z][a-z0-9_]*$/)),
      { abortPipeEarly: true },
    ),
    email: v.pipe(v.string(), v.trim(), v.regex(address)),
    password: v.pipe(v.string(), v.minLength(8), v.regex(/\d/)),
    confirm: v.pipe(v.string(), v.minLength(1)),
    age: v.optional(v.pipe(v.string(), v.transform(Number), v.integer(), v.minValue(13), v.maxValue(120))),
    website: v.optional(v.union([v.literal(''), v.pipe(v.string(), v.url())])),
    terms: v.literal('1'),
    send: v.optional(v.string()),
  }),
  v.forward(
    v.partialCheck([['password'], ['confirm']], ({ password, confirm }) => password === confirm),
    ['confirm'],
  ),
);

const valid = {
  username: ' Ana_1 ',
  email: 'ana@example.com',
  password: 'correct horse 9',
  confirm: 'correct horse 9',
  age: '30',
  website: '',
  terms: '1',
};
const samples = [
  ['valid', valid, '', { atMost: 1.4 }],
  ['valid, with a web address', { ...valid, website: 'https://example.com/ana' }, '', { atMost: 1.4 }],
  ['one field wrong', { ...valid, email: 'ana' }, 'email', { atMost: 1 }],
  [
    'five fields wrong',
    { ...valid, username: '1ana', email: 'ana', password: 'long enough', confirm: 'other', age: '12' },
    'age,confirm,email,password,username',
    { atMost: 1 },
  ],
];

for (const [label, data, atFault, target] of samples) {
  const times = await timeInterleaved(
    {
      ours: () => signUp.validate(data).issues,
      zod: () => zodSignUp.safeParse(data).error?.issues ?? [],
      valibot: () => v.safeParse(valibotSignUp, data).issues ?? [],
    },
    {
      check: (issues, name) =>
        assert.equal(`${issues.map(({ path }) => path[0].key ?? path[0]).sort()}`, atFault, name),
    },
  );
  reportRatio(`Sign-up, ${label}: time against zod`, times.ours, times.zod, target);
  reportRatio(`Sign-up, ${label}: time against valibot`, times.ours, times.valibot);
}

const order = createForm(specOf('collection of fieldsets'));
const judgeRows = (length) => {
  const data = { lines: Array.from({ length }, (_, index) => ({ quantity: `${(index % 9) + 1}`, day: '2024-05-01' })) };
  return () => order.validate(data);
};
const times = await timeInterleaved(
  { 1000: judgeRows(1000), 10000: judgeRows(10_000) },
  { check: ({ valid, values }, rows) => assert.ok(valid && values.lines.length === +rows), roundMilliseconds: 300 },
);
reportRatio('A collection of 10,000 rows: time against 1,000', times[10000], times[1000], { atMost: 12 });
