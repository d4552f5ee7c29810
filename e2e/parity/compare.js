import { isDeepStrictEqual } from 'node:util';
import { allRules, createForm } from 'xnode-sdk/forms';

/** To PHP, a list is an array whose keys are 0, 1, 2…, and JSON has no `undefined`, no infinity and one zero. */
function asPhpSeesIt(value) {
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : 0;
  if (typeof value !== 'object' || !value) return value ?? null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asPhpSeesIt(item)]));
}

/** Our answers to `inputs`, in the shape of Laminas's. */
export function ourAnswers(spec, inputs) {
  let form;
  try {
    form = createForm(spec, { rules: allRules });
  } catch (error) {
    return inputs.map(() => ({ threw: error.message }));
  }
  const wrapper = spec.options?.wrap_elements && spec.name;
  const unwrapped = (name) => (wrapper ? name.replace(new RegExp(`^${wrapper}\\[(.*?)\\]`), '$1') : name);
  const about = { serverOnly: form.serverOnly.map(({ name }) => unwrapped(name)), warnings: form.warnings ?? [] };
  return inputs.map((input) => {
    try {
      const { valid, values, issues } = form.validate(structuredClone(input));
      if (valid) return { values: values ?? {}, ...about };
      return { issues: issues.map(({ name, code, message }) => ({ name: unwrapped(name), code, message })), ...about };
    } catch (error) {
      return { threw: error.message };
    }
  });
}

/** The field that a control belongs to, whatever its row. */
const topName = (name) => name.split('[')[0];

/** With a rule that is the server's, we may miss a fault. We still may not refuse data that Laminas takes. */
function compareBesideServerRules({ spec }, ours, laminas) {
  if (laminas.values) return ours.issues && 'refused';
  // A fault that only the server sees may have kept it from looking further.
  if (JSON.stringify(spec).includes('"break_on_failure":true') || ours.serverOnly.includes('')) return undefined;
  const isOurs = (name) => !ours.serverOnly.map(topName).includes(topName(name));
  const blamed = new Set((ours.issues ?? []).map(({ name }) => name).filter(isOurs));
  return isDeepStrictEqual(blamed, new Set(Object.keys(laminas.errors).filter(isOurs))) ? undefined : 'controls';
}

/** How the two answers to one case differ, in a word, or `undefined` when they agree. */
export function disagreement(given, ours, laminas) {
  if (ours.threw) return 'threw';
  // An export may leave a rule to the server only for a reason: it warns of one that it failed to make.
  if (given.build !== 'array' && ours.warnings.length) return 'warned';
  if (ours.serverOnly.length) return compareBesideServerRules(given, ours, laminas);
  if (laminas.values) {
    if (ours.issues) return 'refused';
    return isDeepStrictEqual(asPhpSeesIt(ours.values), asPhpSeesIt(laminas.values)) ? undefined : 'values';
  }
  if (!ours.issues) return 'accepted';
  const blamed = new Set(ours.issues.map(({ name }) => name));
  if (!isDeepStrictEqual(blamed, new Set(Object.keys(laminas.errors)))) return 'controls';
  // An error_message has no code, and shows as "0".
  const hasCode = ({ name, code }) => laminas.errors[name].includes(code) || laminas.errors[name].includes('0');
  if (!ours.issues.every(hasCode)) return 'codes';
  const hasMessage = ({ name, message }) => laminas.messages[name].includes(message);
  return given.build === 'array' || ours.issues.every(hasMessage) ? undefined : 'messages';
}
