import { blankForNaN } from '../elements/numbers.js';
import type { ElementType } from '../spec/element-type.js';
import type { Loaders } from './loaders.js';

/** The elements whose modules hold little but the rules that they imply. An exporter has written those out already. */
export const exportedElementLoaders: Loaders<ElementType> = {
  color: async () => ({ kind: 'color' }),
  csrf: async () => ({ kind: 'csrf' }),
  email: async () => ({ kind: 'email' }),
  number: async () => ({ kind: 'number', fromFramework: blankForNaN }),
  range: async () => ({ kind: 'range', fromFramework: blankForNaN }),
  tel: async () => ({ kind: 'tel' }),
  url: async () => ({ kind: 'url' }),
};
