import { notice } from '../shared/blocks.ts';
import { codePane } from '../shared/code-pane.ts';
import { find } from '../shared/elements.ts';
import formClass from './SignUpForm.php?raw';
import { showForm } from './show-form.ts';
import pageSource from './show-form.ts?raw';
import view from './view.phtml?raw';

const install = 'npm install git+file:///path/to/xnode-sdk  # or this repository’s URL';
const outcome = find('#outcome');

showForm(find('#sign-up'), () => outcome.replaceChildren(notice('good', 'Valid', 'A real page would send it now.')));
find('#sign-up').addEventListener('input', () => outcome.replaceChildren());

find('#install').append(codePane('Install', install, { plain: true }));
find('#form-class').append(codePane('SignUpForm.php', formClass.slice(formClass.indexOf('final class'))));
find('#source').append(codePane('In your view', view, { plain: true }), codePane('In this page', pageSource));
