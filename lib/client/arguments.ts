import {
  encodeArray,
  encodeBase64,
  encodeBoolean,
  encodeDateTime,
  encodeDouble,
  encodeInteger,
  encodeNull,
  encodeString,
  encodeStruct,
} from '../protocol/encode-value.js';
import { invalidArgument, XException } from '../protocol/exception.js';
import type { XType } from '../protocol/types.js';

/** A named, typed value for an action. Making one throws an `XException` (107) if the value isn't of its type. */
export class XArgument<Value = unknown> {
  declare readonly name: string;
  declare readonly type: XType;
  declare readonly value: Value;
  /** The value as the wire writes it, taken when the argument was made. */
  declare readonly text: string;

  constructor(name: string, type: XType, value: Value, encode: (value: unknown) => string) {
    try {
      this.text = encode(value);
    } catch (cause) {
      throw new XException(`Invalid argument ${name}. ${(cause as Error).message}`, invalidArgument, {
        kind: 'request',
        cause,
      });
    }
    this.name = name;
    this.type = type;
    this.value = value;
  }
}

/** Type 0: no value. */
export class XNull extends XArgument<null> {
  constructor(name: string, value: null = null) {
    super(name, 0, value, encodeNull);
  }
}

/** Type 1. `false` by default. */
export class XBoolean extends XArgument<boolean> {
  constructor(name: string, value = false) {
    super(name, 1, value, encodeBoolean);
  }
}

/** Type 2: a whole number, as a bigint beyond 2^53. 0 by default. */
export class XInteger extends XArgument<number | bigint> {
  constructor(name: string, value: number | bigint = 0) {
    super(name, 2, value, encodeInteger);
  }
}

/** Type 3: a finite number. 0 by default. */
export class XDouble extends XArgument<number> {
  constructor(name: string, value = 0) {
    super(name, 3, value, encodeDouble);
  }
}

/** Type 4. Empty by default. */
export class XString extends XArgument<string> {
  constructor(name: string, value = '') {
    super(name, 4, value, encodeString);
  }
}

/** Type 5: a list, sent as JSON. Empty by default. */
export class XArray extends XArgument<readonly unknown[]> {
  constructor(name: string, value: readonly unknown[] = []) {
    super(name, 5, value, encodeArray);
  }
}

/** Type 6: an object, sent as JSON. Empty by default. */
export class XStruct extends XArgument<object> {
  constructor(name: string, value: object = {}) {
    super(name, 6, value, encodeStruct);
  }
}

/** Type 7: source text, which this library never evaluates. `{}` by default. */
export class XLambda extends XArgument<string> {
  constructor(name: string, value = '{}') {
    super(name, 7, value, encodeString);
  }
}

/** Type 8: bytes, or a string to send as UTF-8. Empty by default. */
export class XBase64 extends XArgument<Uint8Array | string> {
  constructor(name: string, value: Uint8Array | string = new Uint8Array()) {
    super(name, 8, value, encodeBase64);
  }
}

/** Type 9: an instant, sent in UTC. Now by default. */
export class XDateTime extends XArgument<Date> {
  constructor(name: string, value: Date = new Date()) {
    super(name, 9, value, encodeDateTime);
  }
}
