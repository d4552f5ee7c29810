import { hasAdvice } from '../forms/engine/advice.js';
import type { Form } from '../forms/engine/form.js';
import * as compiled from './compiled.js';
import type { Part } from './core/page.js';
import { neededParts } from './needed-parts.js';

/** The parts that a compiled form imports. A form doesn't show whether one of its rules may return a promise. */
export function partsFor(
  form: Form<unknown, unknown>,
  { hasSlowRules, isExported }: { hasSlowRules: boolean; isExported?: boolean },
): Part[] {
  const offered: Partial<Record<string, unknown>> = compiled;
  return neededParts(form, { rules: hasSlowRules, isExported, hasAdvice: hasAdvice(form) }).flatMap(
    (name) => (offered[name] as Part | undefined) ?? [],
  );
}
