import { warnOfUnknownOptions } from '../../options/spelling.js';
import { formatFieldName } from '../../php/field-name.js';
import { languageOf, translate } from '../../validators/reporter.js';
import type { Field } from '../engine/field.js';
import type { Naming } from '../engine/field-node.js';
import { coreOf } from '../engine/field-node.js';
import type { Form, Issue, Path } from '../engine/form.js';
import { ownValue, toName } from '../engine/naming.js';
import { readData } from '../engine/validate.js';
import { controlKind, isButton } from './control-kind.js';
import type { Decorators, FieldView, RenderOptions } from './view.js';

// A result may be given as the options, and brings `valid` along.
const optionNames = ['values', 'issues', 'valid', 'idPrefix', 'attributes', 'decorators'];

/** One call's rendering of a form: its ids, values and issues. */
export class Page {
  readonly root: Field;
  readonly decorators: Decorators;
  readonly values: unknown;
  readonly maxRows: number;
  readonly #form: Form<unknown, unknown>;
  readonly #prefix: string;
  readonly #naming: Naming;
  /** The ids that the spec gives, each with the first field to ask for it. */
  readonly #givenIds = new Map<string, Field>();
  readonly #issues = new Map<string, Issue[]>();

  /** `shown` names the field to be rendered, whose rows are on the page whatever the values say. */
  constructor(form: Form<unknown, unknown>, shown: string, options: RenderOptions) {
    warnOfUnknownOptions('Rendering', options, optionNames);
    const { values, issues = [], idPrefix, attributes, decorators = {} } = options;
    const core = coreOf(form);
    this.#form = form;
    this.#naming = core.naming;
    this.root = core.root.field;
    this.maxRows = core.maxRows;
    this.decorators = decorators;
    this.values = readData(values, core).data;
    const prefix = idPrefix ?? attributes?.id ?? this.root.attributes.id ?? (this.root.key || 'form');
    this.#prefix = `${prefix}`.replace(/\s/g, '_');
    this.#noteIds(this.root.fields);
    for (const issue of issues) {
      const path = core.naming.toPath(issue.name);
      const owner = formatFieldName(this.#shownPart(path, core.naming.toPath(shown)));
      if (!this.#issues.has(owner)) this.#issues.set(owner, []);
      this.#issues.get(owner)?.push({ ...issue, path });
    }
  }

  /** A text that only the renderer reads, such as a placeholder, in the form's language. */
  translate(text: unknown): string {
    return translate(coreOf(this.#form).translator, `${text}`) ?? `${text}`;
  }

  /** The language that the form's translator names, or else English. */
  language(): string {
    return languageOf(coreOf(this.#form).translator) ?? 'en';
  }

  /** The view of the field with a control's name. */
  find(name: string): FieldView {
    const path = this.#naming.toPath(name.replace(/\[\]$/, ''));
    const field = name ? this.#form.field(path) : this.root;
    if (!field || field.kind === 'none') throw new TypeError(`"${name}" is no element of this form.`);
    return this.view(field, path, path.reduce(ownValue, this.values));
  }

  view(field: Field, path: Path, sent: unknown): FieldView {
    const name = toName(this.#naming.unwrap(undefined, true).prefix, path);
    const generated = [this.#prefix, ...this.#idParts(path)].join('-');
    const { id, value: preset, type } = field.attributes;
    const kind = controlKind(field);
    // A token from the spec is fresher than one that was sent, and a button's value is its caption.
    const isFixed = preset !== undefined && (kind === 'csrf' || isButton(kind));
    const value = isFixed || sent === undefined ? preset : sent;
    return {
      field,
      path,
      name,
      id: this.#givenIds.get(`${id}`) === field ? `${id}` : generated,
      errorsId: `${generated}--errors`,
      descriptionId: `${generated}--description`,
      value: kind === 'password' || /^password$/i.test(`${type}`) ? undefined : value,
      issues: this.#issues.get(formatFieldName(path)) ?? [],
    };
  }

  /** Rows are not searched, since an id there would be repeated. */
  #noteIds(fields: readonly Field[]): void {
    for (const field of fields) {
      const { id } = field.attributes;
      const isFree = id && !this.#givenIds.has(`${id}`) && !this.#isGeneratedForAnother(`${id}`, field);
      if (isFree) this.#givenIds.set(`${id}`, field);
      this.#noteIds(field.fields);
    }
  }

  #isGeneratedForAnother(id: string, field: Field): boolean {
    if (!`${id}-`.startsWith(`${this.#prefix}-`)) return false;
    const owner = this.#form.field(id.slice(this.#prefix.length + 1).split('-'));
    return id === this.#prefix || id.includes('--') || (!!owner && owner !== field);
  }

  /** No part holds a hyphen, so different paths give different ids. A placeholder stays as it is, to be filled in. */
  #idParts(path: Path): string[] {
    let field: Field | undefined = this.root;
    return path.map((key, depth) => {
      const isPlaceholder = key === field?.placeholder;
      field = this.#form.field(path.slice(0, depth + 1));
      return isPlaceholder ? `${key}` : `${key}`.replace(/\W|^$/g, (other) => `.${other.charCodeAt(0).toString(16)}.`);
    });
  }

  /** As much of a path as is on the page, so that an issue with no control shows at the nearest thing around it. */
  #shownPart(path: Path, shown: Path): Path {
    let field = this.root;
    let value = this.values;
    const end = path.findIndex((key, depth) => {
      const inner = field.row || field.fields.length ? this.#form.field(path.slice(0, depth + 1)) : undefined;
      if (!inner || inner.kind === 'none') return true;
      const rows = value === undefined ? field.attributes.value : value;
      if (field.row && key !== shown[depth] && !this.#hasRow(field, rows, key)) return true;
      [field, value] = [inner, ownValue(rows, key)];
      return false;
    });
    return end < 0 ? path : path.slice(0, end);
  }

  #hasRow({ count = 0 }: Field, rows: unknown, key: string | number): boolean {
    return rows === undefined ? typeof key === 'number' && key < count : ownValue(rows, key) !== undefined;
  }
}
