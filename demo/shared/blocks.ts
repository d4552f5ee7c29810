import { create } from './elements.ts';

/** Whether something went well, went badly or hasn't happened. */
export type Tone = 'good' | 'bad' | 'idle';

/** A short result, with the sentences that explain it. */
export function notice(tone: Tone, title: string, ...details: string[]): HTMLElement {
  return create(
    'div',
    { className: `notice ${tone}` },
    create('strong', { className: 'mark' }, title),
    ...details.map((detail) => create('p', {}, detail)),
  );
}

/** A list of names and values. Those whose value is undefined are left out. */
export function facts(entries: Iterable<readonly [name: string, value: string | undefined]>): HTMLElement {
  const rows = [...entries].flatMap(([name, value]) =>
    value === undefined ? [] : create('div', {}, create('dt', {}, name), create('dd', {}, value)),
  );
  return create('dl', { className: 'facts' }, ...rows);
}

/** Preformatted text. It can scroll, so the keyboard must be able to reach it. */
export function listing(...children: (Node | string)[]): HTMLElement {
  return create('pre', { tabIndex: 0 }, ...children);
}

/** A titled box. */
export function pane(title: string, aside: Node | string, ...content: Node[]): HTMLElement {
  const caption = create('figcaption', {}, create('span', {}, title), create('span', {}, aside));
  return create('figure', { className: 'pane' }, caption, ...content);
}

/** The message of anything that was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
