import { encodeMultipart, fromFormData } from 'xnode-sdk/form-data';
import { facts, listing, notice } from '../shared/blocks.ts';
import { toJson } from '../shared/to-json.ts';
import type { Findings } from './panel.ts';

const mostBytes = 4000;

/** The start of the body that a form would send, and the values that PHP would make of it. */
export async function inspectMultipart(form: HTMLFormElement): Promise<Findings> {
  const formData = new FormData(form);
  const { body, contentType } = encodeMultipart(formData);
  const rest = body.size > mostBytes ? `\n… and ${body.size - mostBytes} more bytes` : '';
  return [
    notice('good', `${body.size} bytes`),
    facts([
      ['Content-Type', contentType],
      ['$_POST and $_FILES', toJson(fromFormData(formData))],
    ]),
    listing((await body.slice(0, mostBytes).text()) + rest),
  ];
}
