import { createApp, reactive, ref } from 'vue/dist/vue.esm-bundler.js';
import { defaultValues } from 'xnode-sdk/forms';
import { controls, form, save } from './every-kind.js';

function markup({ name, tag, type, value, multiple, options = [] }) {
  const state = `values.${name.replace('.0', '[0]')}`;
  const attributes = [
    `name="${name}"`,
    type && `type="${type}"`,
    value && `value="${value}"`,
    multiple && 'multiple',
    type === 'file' ? `@change="${state} = $event.target.files"` : `v-model="${state}"`,
  ];
  const content = tag === 'input' ? '' : `${options.map((text) => `<option>${text}</option>`).join('')}</${tag}>`;
  return `<${tag} ${attributes.filter(Boolean).join(' ')}>${content}
    <output data-for="${name}">{{ issues.find(({ path }) => path.join('.') === '${name}')?.message }}</output>`;
}

createApp({
  setup() {
    const values = reactive(defaultValues(form, { as: 'controls' }));
    const issues = ref([]);
    async function submit() {
      const result = await form['~standard'].validate(values);
      issues.value = result.issues ?? [];
      if (!result.issues) save(result.value);
    }
    return { values, issues, submit };
  },
  template: `<form novalidate @submit.prevent="submit">${controls.map(markup).join('')}<button>Send</button></form>`,
}).mount('main');
