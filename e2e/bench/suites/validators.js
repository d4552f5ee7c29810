import assert from 'node:assert/strict';
import { createValidator, emailAddress, stringLength } from 'xnode-sdk/validators';
import { z } from 'zod';
import { reportGrowth } from '../growth.js';
import { reportRatio } from '../report.js';
import { timeInterleaved } from '../timing.js';

async function againstZod(label, validator, schema, value, valid) {
  const { ours, zod } = await timeInterleaved(
    { ours: () => validator(value).length, zod: () => schema.safeParse(value).error?.issues.length ?? 0 },
    { check: (issues) => assert.equal(issues === 0, valid), roundMilliseconds: 30 },
  );
  reportRatio(`${label}, time against zod`, ours, zod);
}

const length = [stringLength({ min: 3, max: 20 }), z.string().min(3).max(20)];
await againstZod('stringLength, valid', ...length, 'ana_maria', true);
await againstZod('stringLength, invalid', ...length, 'an', false);
await againstZod('emailAddress, valid', emailAddress(), z.email(), 'ana@example.com', true);
await againstZod('emailAddress, invalid', emailAddress(), z.email(), 'ana.example.com', false);

const names = ['EmailAddress', 'Hostname', 'Uri', 'Ip', 'IsFloat', 'Step', 'GpsPoint', 'IsJsonString', 'Date', 'Iban'];
const rules = names.map((name) => createValidator(name));
await reportGrowth('Ten rules on hostile text', {
  makeText: (size) => ['1', 'a.', ' ', '['].map((unit) => `x://${unit.repeat(size / unit.length)}^`),
  read: (texts) => texts.every((text) => rules.every((rule) => rule(text).length)),
  check: assert.ok,
});
