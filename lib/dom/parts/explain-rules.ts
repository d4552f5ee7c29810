// The `debug` option: tells the console what runs for each field, and why the rest doesn't.
import type { Field } from '../../forms/engine/field.js';
import type { Page, Part } from '../core/page.js';

/** A line of the exporter's report. */
export interface ReportLine {
  readonly field: string;
  readonly rule: string;
  readonly reason: string;
  readonly kind?: 'server' | 'advice' | 'remark';
}

/** What is read of an input filter, an input or a rule in a spec. */
interface Node {
  readonly name?: unknown;
  readonly rule?: unknown;
  readonly advice?: unknown;
  readonly server_only?: unknown;
  readonly required?: unknown;
  readonly filters?: unknown;
  readonly validators?: unknown;
  readonly input_filter?: unknown;
}

type Fate = 'enforced' | 'advice' | 'left to the server';

const nodesIn = (value: unknown): Node[] =>
  Object.values(Object(value)).filter((each) => each && typeof each === 'object') as Node[];

/** An input filter has its inputs under their names, or in a list. */
const childOf = (node: Node | undefined, key: string): Node | undefined =>
  nodesIn([(node as Record<string, unknown> | undefined)?.[key]])[0] ?? nodesIn(node).find(({ name }) => name === key);

/** What becomes of a node's rules. Inside advice all is advice, and inside what is the server's all is the server's. */
function fateOf(node: Node | undefined, outer: Fate): Fate {
  if (outer === 'left to the server' || node?.server_only !== true) return outer;
  return node.advice === true ? 'advice' : 'left to the server';
}

/** A name with its rows' keys left out, as the report, the form and the page each write those differently. */
const withoutRows = (name: string): string => name.replace(/\[(\d*|\*|__\w+__)]/g, '[]');

function explain(page: Page, spec: Node, report: readonly ReportLine[]): string[] {
  const { form, fields } = page;
  const [top] = form.fields;
  const wrapper = top && top.name !== top.key ? top.name.slice(0, top.name.indexOf('[')) : '';
  const isAbout = (given: string, name: string): boolean =>
    [given, given.replace(/^[^[]+/, `${wrapper}[$&]`)].some((each) => withoutRows(each) === withoutRows(name));
  const unsaid = new Set(report.filter(({ kind }) => kind !== 'remark'));

  function reasonsFor(name: string): string[] {
    const own = report.filter(({ field, kind }) => kind !== 'remark' && isAbout(field, name));
    for (const line of own) unsaid.delete(line);
    const others = form.serverOnly.filter(
      (left) => isAbout(left.name, name) && !own.some(({ rule }) => rule === left.rule),
    );
    return [
      ...own.map(
        ({ rule, reason, kind }) =>
          `${kind === 'advice' ? 'advice' : 'left to the server'} because of ${rule}: ${reason}`,
      ),
      ...others.map(
        ({ rule }) => `not enforced: ${rule}, which the spec marks as the server's or the page doesn't have`,
      ),
    ];
  }

  function rulesOf(field: Field, input: Node | undefined, fate: Fate, cause: string): string[] {
    const lists: Record<Fate, string[]> = { enforced: [], advice: [], 'left to the server': [] };
    if (field.required) lists.enforced.push('required');
    else if (input?.required === true) lists[fate === 'enforced' ? 'left to the server' : fate].push('required');
    // No validator is enforced behind a filter that isn't.
    const filtered = nodesIn(input?.filters).reduce((outer, filter) => fateOf(filter, outer), fate);
    for (const rule of nodesIn(input?.validators)) {
      const isUnknown = form.serverOnly.some((left) => left.rule === rule.name && isAbout(left.name, field.name));
      const own = fateOf(rule, filtered);
      lists[own === 'enforced' && isUnknown ? 'left to the server' : own].push(`${rule.name}`);
    }
    return Object.entries(lists).flatMap(([kind, names]) =>
      names[0] ? `${kind}: ${names.join(', ')}${kind === fate && cause ? ` (because of ${cause})` : ''}` : [],
    );
  }

  function attributesOf(name: string): string[] {
    const control = [...fields.values()].find((field) => isAbout(field.name, name))?.controls.at(-1);
    if (!control) return ['has no control in the page'];
    const names = ['required', 'pattern', 'min', 'max', 'step', 'minlength', 'maxlength'].filter((each) =>
      control.hasAttribute(each),
    );
    return names[0] ? [`attributes: ${names.join(', ')}`] : [];
  }

  function linesOf(field: Field, node: Node | undefined, outer: Fate, outerCause: string): string[] {
    const fate = fateOf(node, outer);
    const cause = fate === outer ? outerCause : `${node?.rule}`;
    const { name, row } = field;
    const inner = row
      ? linesOf(row, (node?.input_filter as Node | undefined) ?? node, fate, cause)
      : field.fields.flatMap((child) => linesOf(child, childOf(node, child.key), fate, cause));
    if (/submit|reset|button|image/.test(field.kind)) return [];
    const reasons = reasonsFor(name);
    const rules = inner[0] ? [] : rulesOf(field, node, fate, reasons[0] ? '' : cause);
    const facts = inner[0] ? reasons : [...(rules[0] ? rules : ['no rules']), ...reasons, ...attributesOf(name)];
    return [...(facts[0] ? [[name, ...facts].join('\n  ')] : []), ...inner];
  }

  const fate = fateOf(spec, 'enforced');
  const whole = reasonsFor('');
  const filter = spec.input_filter as Node | undefined;
  const lines = form.fields.flatMap((field) =>
    linesOf(field, childOf(filter, field.key), fateOf(filter, fate), `${filter?.rule ?? spec.rule ?? ''}`),
  );
  return [
    ...(whole[0] ? [['The whole form', ...whole].join('\n  ')] : []),
    ...lines,
    ...[...unsaid].map(({ field, rule, reason }) => `${field}\n  not enforced because of ${rule}: ${reason}`),
    ...form.warnings.map(({ path, message }) => `Warning at ${path}: ${message}`),
  ];
}

/** Prints one entry for each field when the form is bound. */
export const explainRules =
  (spec: object, report: readonly ReportLine[] = []): Part =>
  (page) => ({
    onStart() {
      console.group(`forms.js: the rules of ${(spec as Node).name ?? 'a form'}`, page.element);
      for (const line of explain(page, spec, report)) console.info(line);
      console.groupEnd();
    },
  });
