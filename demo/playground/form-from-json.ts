import { allRules, createForm, type Form, type FormSpec } from 'xnode-sdk/forms';
import { messageOf } from '../shared/blocks.ts';

/** The form that JSON text describes. Throws an error that says where the text or the spec is wrong. */
export function formFromJson(text: string): Form {
  let spec: FormSpec;
  try {
    spec = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`This is not JSON. ${messageOf(cause)}`, { cause });
  }
  return createForm(spec, { rules: allRules });
}
