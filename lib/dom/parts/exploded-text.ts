// Explode validates each item of a text such as "red,green,x", and its messages don't say which one is wrong.
import { validateQuickly } from '../../forms/engine/validate.js';
import { askParts, type Part } from '../core/page.js';
import { liveData } from '../core/values.js';

/** What is looked at in any object of a spec. */
interface SpecNode {
  readonly name?: string;
  readonly validators?: Readonly<Record<string, SpecNode | null>>;
  readonly options?: { readonly valueDelimiter?: string | null; readonly value_delimiter?: string | null };
}

/** The key of each input in a spec that has an Explode, with its delimiter. */
function delimitersIn(node: SpecNode | null, key = ''): [string, string][] {
  if (!node || typeof node !== 'object') return [];
  const rule = Object.values(node.validators ?? {}).find((each) => /(^|\\)explode$/i.test(`${each?.name}`));
  if (rule) return [[node.name ?? key, rule.options?.valueDelimiter ?? rule.options?.value_delimiter ?? ',']];
  return Object.entries(node).flatMap(([innerKey, inner]) => delimitersIn(inner, innerKey));
}

/** Names the wrong items of a delimited text in its messages, where not all are wrong. */
export function explodedText(spec: object): Part {
  const delimiters = new Map(delimitersIn(spec));
  return (page) => ({
    pointToItems(field, issues) {
      const { model, name, inputs, validity } = field;
      const delimiter = model && delimiters.get(model.key);
      if (!delimiter || !issues[0] || inputs[1] || inputs[0]?.localName === 'select') return undefined;
      const items = inputs[0]?.value.split(delimiter).map((text) => {
        const data = liveData(page, field, text);
        const found = validity
          ? validateQuickly(page.form, name, data).issues
          : askParts(page, 'adviceOn', field, data);
        return { text: text.trim(), codes: Array.isArray(found) ? found.map(({ code }) => code) : [] };
      });
      return issues.map(({ code, message }) => {
        const wrong = items?.filter(({ text, codes }) => text && codes.includes(code)).map(({ text }) => text) ?? [];
        return wrong[0] && wrong.length !== items?.length ? `${wrong.join(', ')}: ${message}` : message;
      });
    },
  });
}
