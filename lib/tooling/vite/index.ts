export { type XnodeFormsOptions, xnodeForms } from './xnode-forms.js';
