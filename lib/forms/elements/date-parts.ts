import type { ElementType } from '../spec/element-type.js';
import { partsFromFramework } from './parts-from-framework.js';

/** What the elements that take a date in several selects have in common. */
export const dateParts: Omit<ElementType, 'kind'> = {
  optionNames: ['min_year', 'max_year', 'create_empty_option', 'should_show_seconds'],
  whenEmpty: 'Choose a date.',
  fromFramework: partsFromFramework,
  holds: () => 'any',
};
