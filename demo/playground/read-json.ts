import type { FormSpec } from 'xnode-sdk/forms';
import { messageOf } from '../shared/blocks.ts';

/** The spec in pasted text: JSON, or the `<script>` that the `formRules` view helper writes around it. */
export function readJson(text: string): FormSpec {
  const json = text.trim().replace(/^<script\b[^>]*>(.*)<\/script>$/s, '$1');
  try {
    return JSON.parse(json);
  } catch (cause) {
    // An arrow within quotes is only part of a label.
    const isPhp = json.replace(/"(?:\\.|[^"\\\n])*"/g, '').includes('=>') && !json.startsWith('{');
    const advice = isPhp ? 'It looks like PHP: paste what json_encode gives for it.' : messageOf(cause);
    throw new SyntaxError(`This is not JSON. ${advice}`, { cause });
  }
}
