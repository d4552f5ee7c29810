// This module runs in Node and in a page. It gives the library's answers to groups of recorded cases.

const answerers = {
  validator({ name, options, context }, { validators }) {
    const validator = validators.createValidator(name, options);
    return async (input) => (await validator(input, context)).map(({ code }) => code);
  },
  filter: ({ name, options }, { filters }) => filters.createFilter(name, options),
  form({ spec, only }, { forms }) {
    const form = forms.createForm(spec, { rules: forms.allRules });
    return async (input) => {
      const { valid, values, issues } = await form.validateAsync(withFiles(input), { only });
      return valid ? { values } : { errors: issues.map(({ name, code }) => [name, code]) };
    };
  },
};

/** Turns each recorded upload, `{ $file, text }` or `{ $file, base64 }`, into a File. */
function withFiles(input) {
  return JSON.parse(JSON.stringify(input), (_, value) => {
    if (value?.$file === undefined) return value;
    const content = value.base64 ? Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0)) : value.text;
    return new File([content ?? ''], value.$file);
  });
}

/** One line for each case, so that a difference between two runs shows its rule and its input. */
export async function answerAll(groups, sdk) {
  const lines = [];
  for (const group of groups) {
    const answer = answerers[group.kind](group, sdk);
    const about = group.title ?? JSON.stringify(group.spec ?? [group.name, group.options]);
    for (const { input } of group.cases) {
      lines.push(`${about}: ${JSON.stringify(input)} gives ${JSON.stringify(await answer(input))}`);
    }
  }
  return lines;
}
