import { onEdit } from '../shared/after-edits.ts';
import { notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { create, find } from '../shared/elements.ts';
import formClass from './SignUpForm.php?raw';
import bundled from './show-form.ts?raw';
import markup from './sign-up.html?raw';
import settings from './xnode.global.php?raw';

const install = `npm install git+file:///path/to/xnode-sdk  # or its URL
mkdir -p packages
cp node_modules/xnode-sdk/dist/composer/*.zip packages
composer config repositories.xnode artifact packages
composer require xnode/laminas
vendor/bin/xnode-publish public/xnode`;
const outcome = find('#outcome');

// This is what Laminas rendered. The page's forms.js finds the rules in it, and nothing below validates.
find('#home-form').innerHTML = markup;
const form = find<HTMLFormElement>('#home-form form');
const control = (name: string): HTMLInputElement => find(`[name="${name}"]:not([type=hidden])`, form);

/** Changes a control with the events that a person would cause. */
function visit(name: string, change?: (input: HTMLInputElement) => void): void {
  const input = control(name);
  input.focus();
  change?.(input);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  input.blur();
}

const examples: Record<string, () => void> = {
  condition() {
    visit('firm', (box) => (box.checked = true));
    visit('vat', (input) => (input.value = ''));
  },
  advice: () => visit('invite', (input) => (input.value = 'friend')),
  file() {
    const chosen = new DataTransfer();
    chosen.items.add(new File([new Uint8Array(3 * 2 ** 20)], 'holiday.jpg', { type: 'image/jpeg' }));
    visit('photo', (input) => (input.files = chosen.files));
  },
};

for (const button of find('#home-examples').querySelectorAll('button')) {
  button.addEventListener('click', () => {
    examples[button.value]?.();
    button.focus({ preventScroll: true });
  });
}
// forms.js keeps a submit that it refuses from reaching the window.
addEventListener('submit', (event) => {
  event.preventDefault();
  outcome.replaceChildren(notice('good', 'Valid', 'A real page would send it now.'));
});
onEdit(form, () => outcome.replaceChildren());

find('#form-class').append(codePane('SignUpForm.php', formClass.slice(formClass.indexOf('final class'))));
find('#source').append(
  create(
    'div',
    { className: 'stack' },
    codePane('Install', install, { plain: true }),
    codePane('config/autoload/xnode.global.php', settings.slice(settings.indexOf('return'))),
  ),
  codePane('Or with a bundler, from an export', bundled),
);
