import { beforeEach, expect, it } from 'vitest';
import { allRules, createForm } from 'xnode-sdk/forms';
import { ruleKey } from '../../lib/rules/rule-name.js';
import { everyRule } from '../../unit/validators/every-rule.js';
import { hasLaminas, runPhp, withoutLaminas } from './laminas.js';

beforeEach(({ skip }) => skip(!hasLaminas, withoutLaminas));

it("warns of none of Laminas's own message keys", () => {
  const codes = runPhp(String.raw`
    $classes = array_keys(Xnode\Laminas\Export\ValidatorOptions::readers());
    $codesOf = fn ($class) => array_keys((new ReflectionClass($class))->getDefaultProperties()['messageTemplates']);
    return array_combine($classes, array_map($codesOf, $classes));`);
  const definitionOf = (name) => Object.entries(allRules.validators).find(([key]) => ruleKey(key) === ruleKey(name))[1];
  const warnings = Object.entries(codes).flatMap(([name, keys]) => {
    const samples = everyRule.filter(([each]) => definitionOf(each) === definitionOf(name));
    const options = { ...samples.at(-1)[1], messages: Object.fromEntries(keys.map((key) => [key, 'No.'])) };
    return createForm({ input_filter: { x: { validators: [{ name, options }] } } }, { rules: allRules }).warnings;
  });
  expect(Object.keys(codes).length).toBeGreaterThan(50);
  expect(warnings.filter(({ message }) => message.includes('has no message'))).toEqual([]);
});
