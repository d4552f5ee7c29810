import { create } from '../shared/elements.ts';

/** Radio buttons for `values`, with `chosen` checked. */
export function radioGroup(
  name: string,
  values: readonly string[],
  chosen: string | undefined,
  onChoose: (value: string) => void,
): HTMLElement[] {
  return values.map((value) => {
    const input = create('input', { type: 'radio', name, value, checked: value === chosen });
    input.addEventListener('change', () => onChoose(value));
    return create('label', {}, input, value);
  });
}
