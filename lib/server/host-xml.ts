import { readSchemaXml, type SchemaXml, type XmlAction } from '../contract/read-schema-xml.js';
import { decodeValue, restoreType } from '../protocol/decode-value.js';
import { isAssignable } from '../protocol/description.js';
import { argumentsException, missingIssue, unknownIssue, wrongTypeIssue } from '../protocol/issues.js';
import { findHandler, type HostedService } from './catalogue.js';
import { type XContext, type XServer, XService } from './context.js';
import type { Received } from './read-arguments.js';

/** Performs an action of a schema file. Annotate `values` with the types that the schema gives them. */
export type XmlHandler<User = unknown> = {
  // A method's parameters may be narrowed, and a function type's may not.
  handle(values: Record<string, unknown>, context: XContext<User>): unknown;
}['handle'];

/** Handlers by the function names in a schema file, or a class with a method for each. */
export type XmlHandlers<User = unknown> =
  Readonly<Record<string, XmlHandler<User>>> | (new () => XService<User> | XService);

export function hostXml<User>(xml: SchemaXml, handlers: XmlHandlers<User>): HostedService<User>[] {
  if (handlers instanceof XService) {
    throw new TypeError('Register the XService class, not an instance of it: each call needs an instance of its own.');
  }
  return readSchemaXml(xml).map((service) => ({
    ...service,
    actions: service.actions.map((action) => {
      const place = `The action ${action.name} of ${service.name} ${service.version}`;
      const handle: XmlHandler<User> =
        typeof handlers === 'function'
          ? methodHandler(handlers, action.function, place)
          : findHandler(handlers, action.function, place);
      return {
        ...action,
        perform: async (received, context) => ({
          type: action.returnType,
          value: await handle(checkArguments(action, received), context),
        }),
      };
    }),
  }));
}

function methodHandler<User>(Service: new () => XService, name: string, place: string): XmlHandler<User> {
  // A method is on the prototype, and an arrow function in a field is only on an instance.
  findHandler(name in Service.prototype ? Service.prototype : new Service(), name, place);
  return (values, context) => {
    const server: XServer<User> = {
      ...context,
      getArgument: <Value>(key: string) => (Object.hasOwn(values, key) ? values[key] : undefined) as Value,
      getArguments: () => values,
    };
    return findHandler(Object.assign(new Service(), { server }), name, place)(values, context);
  };
}

function checkArguments(action: XmlAction, received: Received): Record<string, unknown> {
  const declared = new Set(action.arguments.map(({ name }) => name));
  const issues = [...received.keys()].filter((name) => !declared.has(name)).map(unknownIssue);
  const values: [string, unknown][] = [];
  for (const { name, type, required, default: text } of action.arguments) {
    const sent = received.get(name);
    if (sent && isAssignable(sent.type, type)) values.push([name, restoreType(type, sent.value)]);
    else if (sent) issues.push(wrongTypeIssue(name, sent.type, type));
    else if (required) issues.push(missingIssue(name));
    // A default is decoded for each call, so that no handler can change the next one's.
    else if (text !== undefined) values.push([name, decodeValue(type, text)]);
  }
  if (issues.length > 0) throw argumentsException(issues, 'action');
  return Object.fromEntries(values);
}
