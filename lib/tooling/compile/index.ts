export { type CompileOptions, compileForm } from './compile-form.js';
