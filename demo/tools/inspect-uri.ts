import { parseQuery, Uri } from 'xnode-sdk/uri';
import { facts, notice } from '../shared/blocks.ts';
import type { Findings } from './panel.ts';

/** A URI's parts and normal form, and where it leads from `base` if it is relative. */
export function inspectUri(text: string, base: string): Findings {
  const uri = Uri.parse(text);
  const problem = uri.findProblem();
  const canResolve = !problem && !uri.isAbsolute() && Uri.parse(base).isAbsolute();
  return [
    problem
      ? notice('bad', 'Not valid', problem)
      : notice('good', uri.isAbsolute() ? 'A valid URI' : 'A valid relative reference'),
    facts([
      ['Scheme', uri.scheme],
      ['User info', uri.userInfo],
      ['Host', uri.host],
      ['Port', Number.isNaN(uri.port) ? undefined : uri.port?.toString()],
      ['Path', uri.path || undefined],
      ['Query', uri.query],
      ['As PHP reads it', uri.query ? JSON.stringify(parseQuery(uri.query)) : undefined],
      ['Fragment', uri.fragment],
      ['Normal form', problem ? undefined : String(uri.normalize())],
      ['Resolved', canResolve ? String(uri.resolve(base)) : undefined],
    ]),
  ];
}
