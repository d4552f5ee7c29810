import { parseXml, XmlElement } from '@rgrove/parse-xml';

export const schemaNamespace = 'http://www.xhttp.org/schema';

/** An element of a schema file, which can say where it stands when something in it is wrong. */
export class SchemaElement {
  readonly #element: XmlElement;
  readonly #source: string;

  /** The name without its prefix. */
  readonly name: string;

  private constructor(element: XmlElement, source: string) {
    this.#element = element;
    this.#source = source;
    this.name = element.name.slice(element.name.indexOf(':') + 1);
  }

  /** The root element of a file's text. */
  static parse(text: string): SchemaElement {
    // XML allows nothing before its declaration, but template literals and PHP files put blank lines there.
    // They go behind it, so that lines keep their numbers.
    const source = text
      .replace(/^\s+/, (blank) => blank.replaceAll('\uFEFF', ''))
      .replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
    if (!source.trim()) throw new SyntaxError('The schema is empty.');
    if (!source.includes('<')) throw new SyntaxError("The schema holds no XML. Pass the file's content, not its path.");
    let document: ReturnType<typeof parseXml>;
    try {
      document = parseXml(source, { includeOffsets: true, preserveDocumentType: true });
    } catch (cause) {
      if (source.includes('<!ENTITY')) refuseEntities();
      throw new SyntaxError(`The schema is not well-formed XML. ${(cause as Error).message}`, { cause });
    }
    if (document.children.some((node) => 'internalSubset' in node && node.internalSubset?.includes('<!ENTITY'))) {
      refuseEntities();
    }
    return new SchemaElement(document.root as XmlElement, source);
  }

  fail(problem: string): never {
    const { name, attributes, start } = this.#element;
    const label = attributes.name === undefined ? name : `${name} name="${attributes.name}"`;
    const line = this.#source.slice(0, start).split(/\r\n?|\n/).length;
    throw new SyntaxError(`In the schema, <${label}> on line ${line} ${problem}.`);
  }

  optional(attribute: string): string | undefined {
    return this.#element.attributes[attribute];
  }

  required(attribute: string): string {
    return this.optional(attribute) || this.fail(`needs a ${attribute} attribute`);
  }

  /** Refuses any other attribute without a prefix: a misspelt `use` would otherwise pass unseen. */
  allowAttributes(...names: string[]): void {
    const stray = Object.keys(this.#element.attributes).find(
      (name) => !/:|^xmlns$/.test(name) && !names.includes(name),
    );
    if (stray) this.fail(`has an unknown attribute, ${stray}. It takes ${names.join(', ')}`);
  }

  /** The children with each of these names. Any other is a mistake, unless it is from a namespace of its own. */
  children<Name extends string>(...names: Name[]): Record<Name, SchemaElement[]> {
    const groups = new Map<string, SchemaElement[]>(names.map((name) => [name, []]));
    for (const node of this.#element.children) {
      if (!(node instanceof XmlElement)) continue;
      const child = new SchemaElement(node, this.#source);
      const group = groups.get(child.name);
      const namespace = namespaceOf(node);
      if (namespace === schemaNamespace) {
        (group ?? child.fail(`doesn't belong in <${this.name}>, which holds ${names.join(', ')}`)).push(child);
      } else if (group || !namespace) {
        child.fail(`must be in the namespace ${schemaNamespace}`);
      }
    }
    return Object.fromEntries(groups) as Record<Name, SchemaElement[]>;
  }
}

function refuseEntities(): never {
  throw new SyntaxError('The schema declares entities in a DTD, which are refused. Write their text in place.');
}

function namespaceOf(element: XmlElement): string | undefined {
  const declaration = element.name.includes(':') ? `xmlns:${element.name.split(':')[0]}` : 'xmlns';
  for (let scope: unknown = element; scope instanceof XmlElement; scope = scope.parent) {
    if (declaration in scope.attributes) return scope.attributes[declaration];
  }
  return undefined;
}

/** The text of an XML file, by its byte-order mark, its first bytes or its declaration, else as UTF-8. */
export function decodeXml(source: string | Uint8Array | ArrayBuffer): string {
  if (typeof source === 'string') return source;
  if (typeof source?.byteLength !== 'number') {
    throw new TypeError("Expected a schema file's text or bytes. If it is still being read, await it.");
  }
  const bytes = new Uint8Array(source);
  const encoding = detectEncoding(bytes);
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Node 20 reads windows-1252 as Latin-1, and so loses the euro sign, unless it is decoding a stream.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    throw new SyntaxError(
      `The schema can't be read as ${encoding}. Save it as UTF-8, or name its encoding: <?xml version="1.0" encoding="ISO-8859-1"?>.`,
      { cause },
    );
  }
}

function detectEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'UTF-16LE';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'UTF-16BE';
  // A UTF-8 byte-order mark keeps this from matching, and so wins over the declaration.
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared && !/^utf-?16/i.test(declared) ? declared : 'UTF-8';
}
