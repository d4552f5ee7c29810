import { controlName } from '../core/controls.js';
import type { Part } from '../core/page.js';

const units = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const unitSuffix = /\[(\w+)]$/;

/** `2024-01-31 09:15:00`, or a leading part of it, by unit. */
function splitDate(text: string): Record<string, string> {
  const numbers = text.match(/\d+/g) ?? [];
  return Object.fromEntries(numbers.map((number, index) => [units[index], number]));
}

/** Treats the lists of a DateSelect, MonthSelect or DateTimeSelect as one field. */
export const dateSelects: Part = ({ form }) => {
  const isDateSelect = (name: string) => form.field(name)?.kind.endsWith('-select');
  return {
    fieldNameOf(name) {
      const parent = name.replace(unitSuffix, '');
      return parent !== name && isDateSelect(parent) ? parent : undefined;
    },
    splitValue(value, { name, inputs }) {
      if (!isDateSelect(name)) return undefined;
      const byUnit = typeof value === 'string' ? splitDate(value) : Object(value);
      return inputs.map((control) => {
        const unit = unitSuffix.exec(controlName(control))?.[1];
        if (!unit) return value ?? '';
        const text = `${byUnit[unit] ?? ''}`;
        return text ? text.padStart(2, '0') : '';
      });
    },
  };
};
