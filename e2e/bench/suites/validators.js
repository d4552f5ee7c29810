import assert from 'node:assert/strict';
import * as v from 'valibot';
import { createValidator, emailAddress, stringLength } from 'xnode-sdk/validators';
import { z } from 'zod';
import { reportGrowth } from '../growth.js';
import { reportFigure, reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

async function againstPeers(label, [validator, zodSchema, valibotSchema], value, valid, target) {
  const { ours, zod, valibot } = await timeInterleaved(
    {
      ours: () => validator(value).length,
      zod: () => zodSchema.safeParse(value).error?.issues.length ?? 0,
      valibot: () => v.safeParse(valibotSchema, value).issues?.length ?? 0,
    },
    { check: (issues) => assert.equal(issues === 0, valid), roundMilliseconds: 30 },
  );
  reportRatio(`${label}, time against zod`, ours, zod, target);
  reportRatio(`${label}, time against valibot`, ours, valibot);
}

const length = [
  stringLength({ min: 3, max: 20 }),
  z.string().min(3).max(20),
  v.pipe(v.string(), v.minLength(3), v.maxLength(20)),
];
await againstPeers('stringLength, valid', length, 'ana_maria', true);
await againstPeers('stringLength, invalid', length, 'an', false);

const email = [emailAddress(), z.email(), v.pipe(v.string(), v.email())];
await againstPeers('emailAddress, valid', email, 'ana@example.com', true, { atMost: 3 });
await againstPeers('emailAddress, valid and longer', email, 'Ana.Maria+news@mail.Example.co.uk', true, { atMost: 3 });
await againstPeers('emailAddress, invalid', email, 'ana.example.com', false);

const tellsLength = stringLength({ max: 3, message: '%length%' });
for (const [script, unit, characters] of [
  ['Russian', 'да', 2],
  ['Hindi', 'हिंदी', 2],
  ['emoji', '👩‍👧🇩🇪', 2],
]) {
  const repeats = Math.ceil(2 ** 20 / Buffer.byteLength(unit));
  const text = unit.repeat(repeats);
  const { ours } = await timeInterleaved(
    { ours: () => tellsLength(text)[0].message },
    { check: (message) => assert.equal(message, `${repeats * characters}`), roundMilliseconds: 30 },
  );
  reportFigure(`%length% of a megabyte of ${script}`, ours.toSorted((a, b) => a - b)[5], 'ms', { atMost: 10 });
}

const names = ['EmailAddress', 'Hostname', 'Uri', 'Ip', 'IsFloat', 'Step', 'GpsPoint', 'IsJsonString', 'Date', 'Iban'];
const rules = names.map((name) => createValidator(name));
await reportGrowth('Ten rules on hostile text', {
  makeText: (size) => ['1', 'a.', ' ', '['].map((unit) => `x://${unit.repeat(size / unit.length)}^`),
  read: (texts) => texts.every((text) => rules.every((rule) => rule(text).length)),
  check: assert.ok,
});
