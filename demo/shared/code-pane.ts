import { listing, pane } from './blocks.ts';
import { create } from './elements.ts';

const tokens =
  /(?<comment>\/\/.*|\/\*.*)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|(?<![.\w])(?<keyword>async|await|class|const|export|extends|from|function|if|import|new|return|throw|type)\b/g;

/** TypeScript or JSON as text, with its comments, strings and keywords marked. */
export function highlight(source: string): (Node | string)[] {
  const parts: (Node | string)[] = [];
  let end = 0;
  for (const { 0: text, index, groups = {} } of source.matchAll(tokens)) {
    const className = Object.keys(groups).find((kind) => groups[kind]);
    parts.push(source.slice(end, index), create('span', { className }, text));
    end = index + text.length;
  }
  return [...parts, source.slice(end)];
}

/** Source text in a box, with a button that copies it. `plain` is for languages that `highlight` doesn't know. */
export function codePane(title: string, source: string, { plain = false } = {}): HTMLElement {
  const code = listing(...(plain ? [source] : highlight(source.trimEnd())));
  code.className = 'source';
  const status = create('span', { role: 'status' });
  const button = create('button', { type: 'button', className: 'small', ariaLabel: `Copy ${title}` }, 'Copy');
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(source);
      status.textContent = 'Copied';
    } catch {
      // A page that isn't on https or loopback has no clipboard.
      getSelection()?.selectAllChildren(code);
      status.textContent = 'Selected: copy it by hand';
    }
  });
  button.addEventListener('blur', () => status.replaceChildren());
  return pane(title, create('span', { className: 'cluster' }, status, button), code);
}
