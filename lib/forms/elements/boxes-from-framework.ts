import type { FromFramework } from '../engine/plan.js';

/** `true` and `false` as a checkbox sends them. A box that was never touched is an unticked one. */
export const tickFromFramework: FromFramework = (value, { checkedValue, uncheckedValue, hasHiddenInput, required }) => {
  if (value === true) return checkedValue;
  if (value !== false && (value != null || !required)) return value;
  return hasHiddenInput ? uncheckedValue : undefined;
};

/** React Hook Form holds `false` for a group of boxes in which none is ticked. */
export const ticksFromFramework: FromFramework = (value) => (value === false ? [] : value);
