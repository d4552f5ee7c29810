import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';
import { isChosenFile, noFile } from './is-file.js';

const defaults = { fileUploadFileErrorNoFile: noFile, fileUploadFileErrorFileNotFound: noFile };

export function makeUploadFile(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (isChosenFile(value)) return passed;
    return fail(typeof value === 'string' ? 'fileUploadFileErrorFileNotFound' : 'fileUploadFileErrorNoFile', value);
  });
}

export const uploadFileRule: RuleDefinition = { name: 'UploadFile', make: makeUploadFile };

/** Accepts a `File`, but not the nameless, empty one that stands for a file input left empty. */
export function uploadFile(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeUploadFile(checkedOptions(uploadFileRule, options));
}
