import { describe, expect, it } from 'vitest';
import { allRules, createForm, type ElementSpec, withAttributeRules } from 'xnode-sdk/forms';
import { entries, everyKind, faults, lines, oneField } from './specs.js';

const judge = (element: ElementSpec, field: unknown) => createForm(oneField(element)).validate({ field });
const value_options = { a: 'A', b: 'B' };

describe('elements', () => {
  it('all load without allRules', () => expect(createForm(everyKind).fields).toHaveLength(33));

  it.each([
    ['DateTimeLocal', 'datetime-local'],
    ['Zend\\Form\\Element\\MultiCheckbox', 'multi-checkbox'],
    ['multi_checkbox', 'multi-checkbox'],
    ['Zend_Form_Element_Hash', 'csrf'],
    ['Laminas\\Form\\Element', 'text'],
    ['\\Laminas\\Form\\Fieldset', 'fieldset'],
  ])('knows %s', (type, kind) => expect(createForm(oneField({ type })).field('field')?.kind).toBe(kind));

  it('orders by priority, and renames by flags', () => {
    const elements = [{ spec: { name: 'a' } }, { spec: { name: 'b' }, flags: { name: 'c', priority: '5' } }];
    expect(createForm({ elements }).fields.map(({ name }) => name)).toEqual(['c', 'a']);
  });

  it('refuses a lone minus as a number', () => {
    expect(faults(judge({ type: 'number', attributes: { step: 'any' } }, '-'))).toEqual(['field: regexNotMatch']);
  });

  it('asks for a whole number only where every step is one', () => {
    const messages = (attributes: Record<string, unknown>) =>
      ['x', '2.25'].map((field) => judge({ type: 'number', attributes }, field).issues[0]?.message);
    expect(messages({ min: '1' })).toEqual(['Enter a whole number.', 'Enter a whole number.']);
    for (const attributes of [{ min: 0.5 }, { step: 0.5 }, { step: 'any' }]) {
      expect(messages(attributes)).not.toContain('Enter a whole number.');
    }
  });

  it('says whether a time takes seconds', () => {
    expect(judge({ type: 'datetime-local' }, '2025-07-31T14:30:05').issues[0]?.message).toContain('without seconds');
    expect(judge({ type: 'time' }, '14:30').issues[0]?.message).toContain('with seconds');
    expect(judge({ type: 'date' }, '2025-02-30').issues[0]?.message).not.toContain('seconds');
  });

  it('reads a boolean in a spec as PHP casts it to text', () => {
    const options = { label: false, checked_value: true };
    expect(createForm(oneField({ type: 'checkbox', options })).field('field')).toMatchObject({
      label: '',
      checkedValue: '1',
    });
  });

  it('leaves out the bounds of a number that is not inclusive', () => {
    expect(faults(judge({ type: 'number', attributes: { min: 1, inclusive: false } }, '1'))).toEqual([
      'field: notGreaterThan',
    ]);
  });

  it('counts the steps of a date in its own format from 1970', () => {
    const element = { type: 'date', attributes: { step: '7' }, options: { format: 'j F Y' } };
    expect([judge(element, '8 January 1970').valid, judge(element, '9 January 1970').valid]).toEqual([true, false]);
  });

  it("reads a multiple select's hidden value as no choice", () => {
    const element = {
      type: 'select',
      attributes: { multiple: 'multiple' },
      options: { value_options, use_hidden_element: true },
    };
    expect(judge(element, '')).toEqual({ valid: true, values: { field: [] }, issues: [] });
  });

  it("accepts a radio's unchecked value only with a hidden element", () => {
    const options = { value_options, unchecked_value: 'none' };
    expect(judge({ type: 'radio', options }, 'none').valid).toBe(false);
    expect(judge({ type: 'radio', options: { ...options, use_hidden_element: true } }, 'none').valid).toBe(true);
  });

  it("obeys the type and fallback of an element's own input", () => {
    const input = { type: 'ArrayInput', fallback_value: ['1'] };
    expect(judge({ type: 'number', input }, ['2', 'x'])).toEqual({ valid: true, values: { field: ['1'] }, issues: [] });
    expect(() => judge({ type: 'fieldset', input }, {})).toThrow('spec.input: move this');
  });

  it("takes users' own kinds", () => {
    const form = createForm(oneField({ type: 'App\\Form\\Even' }), {
      elements: {
        'App\\Form\\Even': (spec) => ({
          ...spec,
          type: 'number',
          input: { validators: [(value) => (Number(value) % 2 ? [{ code: 'odd', message: 'Odd.' }] : [])] },
        }),
      },
    });
    expect(['', 'x', ' 3', '4'].map((field) => faults(form.validate({ field })))).toEqual([
      ['field: isEmpty'],
      ['field: regexNotMatch'],
      ['field: odd'],
      [],
    ]);
  });
});

describe('files', () => {
  const file = new File(['hello'], 'a.png');
  const untouched = new File([], '');
  const withRules = (multiple: boolean, input: object) =>
    createForm(oneField({ type: 'file', attributes: { multiple } }, input), { rules: allRules });

  it('lets an optional input be left empty', () => {
    for (const field of [undefined, null, '', [], untouched, [untouched]])
      expect(judge({ type: 'file' }, field)).toEqual({ valid: true, values: { field: null }, issues: [] });
  });

  it('refuses an untouched required input, text, and two files for one', () => {
    expect(faults(withRules(false, {}).validate({ field: untouched }))).toEqual(['field: fileUploadFileErrorNoFile']);
    expect(judge({ type: 'file' }, 'a.png').valid).toBe(false);
    expect(faults(judge({ type: 'file' }, [file, file]))).toEqual(['field: notScalar']);
  });

  it('judges each of several files, and counts them together', () => {
    const form = withRules(true, {
      validators: [
        { name: 'FileCount', options: { min: 2 } },
        { name: 'FileExtension', options: { extension: 'png' } },
      ],
    });
    expect(form.validate({ field: [file, file] }).values).toEqual({ field: [file, file] });
    expect(faults(form.validate({ field: file }))).toEqual(['field: fileCountTooFew']);
    expect(faults(form.validate({ field: [file, new File(['x'], 'b.txt')] }))).toEqual(['field: fileExtensionFalse']);
  });

  it('validates before it filters', async () => {
    const form = withRules(false, {
      filters: [(sent: unknown) => new File([sent as File], 'b.txt')],
      validators: [{ name: 'FileExtension', options: { extension: 'png' } }],
    });
    expect(await form.validateAsync({ field: file })).toMatchObject({
      valid: true,
      values: { field: { name: 'b.txt' } },
    });
  });

  it('reads a file to judge its type', async () => {
    const form = withRules(false, { validators: [{ name: 'Laminas\\Validator\\File\\IsImage' }] });
    const data = new FormData();
    data.append('field', file);
    expect(faults(await form.validateAsync(data))).toEqual(['field: fileIsImageFalseType']);
  });
});

describe('withAttributeRules', () => {
  const judgeBy = (element: ElementSpec, field?: unknown) =>
    faults(createForm(withAttributeRules(oneField(element))).validate({ field }));

  it('makes rules of required, minlength, maxlength and pattern', () => {
    const attributes = { required: true, minlength: '2', maxlength: 3, pattern: 'a|[a-z/]+\\d' };
    expect([undefined, 'a', 'abc1', 'ab', 'a/1', 'a٣'].map((field) => judgeBy({ attributes }, field))).toEqual([
      ['field: isEmpty'],
      ['field: stringLengthTooShort'],
      ['field: stringLengthTooLong'],
      ['field: regexNotMatch'],
      [],
      ['field: regexNotMatch'],
    ]);
  });

  it.each([
    '\\W\\w',
    '[\\w\\-]+',
    '[^\\d]+',
    '[\\D]+',
    '[\\W\\d]+',
    '\\u00e9+',
    '\\u{1F600}',
    '\\p{L}+',
    '.\\b.',
    '\\S+',
    '\\\\d',
  ])('reads %s as a browser does', (pattern) => {
    for (const text of ['éa', 'a-b', 'é', '٣', '1', '😀', '\\d', 'aé']) {
      expect(judgeBy({ attributes: { pattern } }, text).length === 0, text).toBe(
        new RegExp(`^(?:${pattern})$`, 'v').test(text),
      );
    }
  });

  it('keeps a field optional without required', () =>
    expect(judgeBy({ attributes: { minlength: 2 } }, '')).toEqual([]));

  it('wants a required checkbox ticked', () => {
    const element = { type: 'checkbox', attributes: { required: '' } };
    expect([judgeBy(element, '0'), judgeBy(element, '1')]).toEqual([['field: notInArray'], []]);
  });

  it('reaches into rows, and leaves the given spec alone', () => {
    const spec = { elements: entries(lines({ target_element: { attributes: { maxlength: 1 } } })) };
    expect(faults(createForm(withAttributeRules(spec)).validate({ lines: ['ab'] }))).toEqual([
      'lines[0]: stringLengthTooLong',
    ]);
    expect(createForm(spec).validate({ lines: ['ab'] }).valid).toBe(true);
  });

  it('refuses a pattern that combines classes', () => {
    expect(() => judgeBy({ attributes: { pattern: '[\\w--[a]]' } })).toThrow('nests or combines classes');
  });
});
