import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './page.js';

for (const file of ['laminas-forms', 'laminas-elements']) {
  test(`a field's live verdict is the one that the sent data gets, for every case in ${file}`, async ({
    page,
    form,
  }) => {
    await form.load('<div id="host"></div>');
    const json = readFileSync(new URL(`../../../unit/vectors/${file}.json`, import.meta.url), 'utf8');
    const { compared, differences } = await page.evaluate((json) => {
      const host = document.getElementById('host') as HTMLElement;
      const differences: unknown[] = [];
      let compared = 0;
      for (const { spec, cases } of JSON.parse(json)) {
        const form = sdk.createForm(spec, { rules: sdk.allRules });
        for (const { input } of cases) {
          host.innerHTML = sdk.renderForm(form, { values: input });
          const live = new Map<string, unknown[]>();
          const binding = sdk.bindForm(host.firstElementChild as HTMLFormElement, form, {
            onVerdict({ name, issues, browserMessage }) {
              live.set(
                name,
                issues.flatMap(({ code, message }) => (message === browserMessage ? [] : code)),
              );
            },
            onError: (error) => differences.push(`${error}`),
          });
          const { issues } = form.validate(binding.read().formData);
          binding.destroy();
          for (const [name, codes] of live) {
            const own = issues.filter((issue) => issue.name === name || issue.name.startsWith(`${name}[`));
            compared++;
            if (`${codes}` !== `${own.map(({ code }) => code)}`) differences.push({ spec, input, name, codes, own });
          }
        }
      }
      return { compared, differences };
    }, json);
    expect(differences).toEqual([]);
    expect(compared).toBeGreaterThan(300);
  });
}
