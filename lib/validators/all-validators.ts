import { camelCaseOptions, listOption } from '../php/options.js';
import { isPlainObject } from '../php/types.js';
import { commonValidators } from './common-validators.js';
import { date } from './dates/date.js';
import { dateComparison } from './dates/date-comparison.js';
import { dateStep } from './dates/date-step.js';
import { timezone } from './dates/timezone.js';
import { fileCount } from './file/count.js';
import { excludeExtension, fileExtension } from './file/extension.js';
import { imageSize } from './file/image-size.js';
import { excludeMimeType, isImage, mimeType } from './file/mime-type.js';
import { fileSize, filesSize } from './file/size.js';
import { uploadFile } from './file/upload-file.js';
import type { Scope, ValidatorTable } from './find-validator.js';
import { businessIdentifierCode } from './identifiers/business-identifier-code.js';
import { creditCard } from './identifiers/credit-card.js';
import { gpsPoint } from './identifiers/gps-point.js';
import { iban } from './identifiers/iban.js';
import { isbn } from './identifiers/isbn.js';
import { uuid } from './identifiers/uuid.js';
import { emailAddress } from './internet/email-address.js';
import { hostname } from './internet/hostname.js';
import { ip } from './internet/ip.js';
import { isFloat, isInt } from './locale/locale-numbers.js';
import { isArray, isCountable } from './structure/arrays.js';
import { callback } from './structure/callback.js';
import { type ValidatorLink, validatorChain } from './structure/validator-chain.js';
import { hex } from './text/hex.js';
import { isJsonString } from './text/is-json-string.js';
import { alnum, alpha } from './text/letters.js';
import type { Rule } from './types.js';

/** A chain whose links may be `{ name, options, priority, break_chain_on_failure }`. */
function chainFromSpec(options: { validators: unknown }, scope: Scope): Rule {
  const links = listOption('ValidatorChain', 'validators', options.validators).map((link) => {
    if (!isPlainObject(link) || !link.name) return link;
    // Laminas also finds this setting among the rule's own options.
    const { breakChainOnFailure } = camelCaseOptions('ValidatorChain', { ...Object(link.options), ...link });
    return { ...link, breakChainOnFailure, validator: scope.nested(link) };
  });
  return validatorChain(links as ValidatorLink[]);
}

function everyValidator(): ValidatorTable {
  const forFiles = {
    Count: fileCount,
    ExcludeExtension: excludeExtension,
    ExcludeMimeType: excludeMimeType,
    Extension: fileExtension,
    FilesSize: filesSize,
    ImageSize: imageSize,
    IsImage: isImage,
    MimeType: mimeType,
    Size: fileSize,
    UploadFile: uploadFile,
  };
  return {
    ...commonValidators,
    ...forFiles,
    ...Object.fromEntries(Object.entries(forFiles).map(([name, factory]) => [`File${name}`, factory])),
    Alnum: alnum,
    Alpha: alpha,
    BusinessIdentifierCode: businessIdentifierCode,
    Callback: callback,
    CreditCard: creditCard,
    Date: date,
    DateComparison: dateComparison,
    DateStep: dateStep,
    EmailAddress: emailAddress,
    Float: isFloat,
    GpsPoint: gpsPoint,
    Hex: hex,
    Hostname: hostname,
    Iban: iban,
    Int: isInt,
    Ip: ip,
    IsArray: isArray,
    Isbn: isbn,
    IsCountable: isCountable,
    IsFloat: isFloat,
    IsInt: isInt,
    IsJsonString: isJsonString,
    Timezone: timezone,
    Uuid: uuid,
    ValidatorChain: chainFromSpec,
  };
}

/** Every validator by its Laminas name. It is marked pure so that bundlers drop it where it goes unused. */
export const allValidators: ValidatorTable = /* @__PURE__ */ everyValidator();
