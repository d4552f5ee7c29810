import { castToFloat } from '../../php/casts.js';
import { isNumeric } from '../../php/types.js';
import type { RuleDefinition } from '../../rules/definition.js';
import { checkedOptions, defineValidator } from '../define-validator.js';
import { passed, reporter } from '../reporter.js';
import type { MessageOptions, Validator } from '../types.js';

const defaults = {
  gpsPointIncompleteCoordinate: 'Enter a latitude and a longitude, with a comma between them.',
  gpsPointConvertError: 'Write the coordinates in degrees, such as 48.8584, 2.2945.',
  gpsPointOutOfBounds: 'Keep the latitude within 90 degrees and the longitude within 180.',
};

function toDegrees(written: string): number | undefined {
  const text = written.replace(/[\t-\r ]/g, '');
  if (/[°'"][NESW]/.test(text)) {
    const parts = /(\d{1,3})°(\d\d?)'(\d[\d.]{0,7})"[NESW]/i.exec(text);
    return parts ? Number(parts[1]) + Number(parts[2]) / 60 + castToFloat(parts[3]) / 3600 : undefined;
  }
  const decimal = text.replaceAll('°', '');
  // The server reads a leading number and overlooks what follows it.
  return castToFloat(decimal) || (isNumeric(decimal) ? 0 : undefined);
}

export function makeGpsPoint(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  const fail = reporter(defaults, options);
  return defineValidator((value) => {
    if (typeof value !== 'string' || !value.includes(',')) return fail('gpsPointIncompleteCoordinate', value);
    for (const [index, coordinate] of value.split(',', 2).entries()) {
      const degrees = toDegrees(coordinate);
      if (degrees === undefined) return fail('gpsPointConvertError', coordinate);
      if (Math.abs(degrees) > (index ? 180 : 90)) return fail('gpsPointOutOfBounds', coordinate);
    }
    return passed;
  });
}

export const gpsPointRule: RuleDefinition = { name: 'GpsPoint', make: makeGpsPoint };

/** Accepts `latitude, longitude`, as decimal degrees or as in `48°51'30"N, 2°17'40"E`. */
export function gpsPoint(options: MessageOptions<keyof typeof defaults> = {}): Validator {
  return makeGpsPoint(checkedOptions(gpsPointRule, options));
}
