// @vitest-environment happy-dom
import { describe, expect, it, vi } from 'vitest';
import { serverCheck } from '../../lib/dom/index.js';
import { atLeastThree, bind, textFields } from './page.js';

const taken = [{ code: 'taken', message: 'Taken' }];

/** Binds a form whose questions wait for the test to answer them. */
function asking(
  markup = '<input name="user" value="ana"><input name="team">',
  spec = textFields({ user: [atLeastThree] }),
  fields = ['user'],
) {
  vi.useFakeTimers();
  const questions = [];
  vi.stubGlobal('fetch', (_, { headers, signal }) => {
    const field = new URLSearchParams(headers['X-Form-Check']).get('field');
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      questions.push({ field, data: decodeURIComponent(headers['X-Form-Check-Data']), resolve });
    });
  });
  async function answer(issues, index = -1) {
    const { field, resolve } = questions.at(index);
    resolve({ status: 200, json: async () => ({ formCheck: 1, field, issues }) });
    await vi.advanceTimersByTimeAsync(1);
  }
  return { questions, answer, ...bind(markup, spec, { parts: [serverCheck({ fields })] }) };
}

describe('serverCheck', () => {
  it('asks once for each value of a named field, when it is left and passes the other rules', async () => {
    const { questions, answer, type, leave, errors } = asking();
    leave('team');
    leave('user');
    await answer(taken);
    leave('user');
    expect(errors('user')).toEqual(['Taken']);
    for (const value of ['', 'b', 'bea']) {
      type('user', value);
      leave('user');
    }
    expect([errors('user'), questions.map(({ data }) => data)]).toEqual([[], ['user=ana&team=', 'user=bea&team=']]);
  });

  it('sends no token, captcha or other password, even one that is shown as text', () => {
    const elements = [
      { name: 'token', type: 'csrf' },
      { name: 'human', type: 'captcha' },
      { name: 'pin', attributes: { type: 'password' } },
    ].map((spec) => ({ spec }));
    const names = ['token', 'human[input]', 'pin', 'g-recaptcha-response', 'note'];
    const passwords = '<input type="password" name="new" value="1"><input type="password" name="old" value="2">';
    const markup = passwords + names.map((name) => `<input name="${name}" value="x">`).join('');
    const { questions, leave, control } = asking(markup, { elements }, ['new']);
    control('old').type = 'text';
    leave('new');
    expect(questions).toMatchObject([{ field: 'new', data: 'new=1&note=x' }]);
  });

  it('takes * for any row, and asks nothing when the data is too long for a header', () => {
    const markup = '<input name="lines[3][sku]" value="a"><input name="lines[3][note]" value="b">';
    const { questions, leave, type } = asking(markup, textFields({}), ['lines[*][sku]']);
    leave('lines[3][note]');
    leave('lines[3][sku]');
    type('lines[3][note]', 'b'.repeat(6000));
    leave('lines[3][sku]');
    expect(questions).toMatchObject([{ field: 'lines[3][sku]' }]);
  });

  it('drops an answer about a value that has changed', async () => {
    const { answer, type, leave, errors } = asking();
    leave('user');
    type('user', 'bea');
    await answer(taken);
    expect(errors('user')).toEqual([]);
  });

  it('submits without waiting for an answer, and drops it when it comes', async () => {
    const { answer, leave, submit, onSubmit, errors } = asking();
    leave('user');
    submit();
    expect(onSubmit).toHaveBeenCalledOnce();
    await answer(taken);
    expect(errors('user')).toEqual([]);
  });

  it('takes a page or an error for no answer, and says so', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { questions, leave, submit, onSubmit } = asking();
    leave('user');
    questions[0].resolve(new Response('<!doctype html>'));
    await vi.waitFor(() => expect(warn.mock.calls).toEqual([[expect.stringContaining('not from a FieldResponder')]]));
    submit();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it.for([
    ['repeats it', taken, 0],
    ['takes it back', [], 1],
    ['is silent for two seconds', undefined, 1],
  ])('asks again on submit after an objection, and the server %s', async ([, issues, submits]) => {
    const { answer, leave, type, submit, onSubmit, errors, questions } = asking();
    leave('user');
    await answer(taken);
    type('team', 'red');
    submit();
    expect(questions[1].data).toBe('user=ana&team=red');
    if (issues) await answer(issues);
    await vi.advanceTimersByTimeAsync(2001);
    expect([onSubmit.mock.calls.length, errors('user')]).toEqual([submits, submits ? [] : ['Taken']]);
  });

  it('takes an objection away when the field is left again and the server no longer has it', async () => {
    const { answer, leave, type, errors } = asking();
    leave('user');
    await answer(taken);
    type('team', 'red');
    leave('user');
    await answer([]);
    expect(errors('user')).toEqual([]);
  });
});
