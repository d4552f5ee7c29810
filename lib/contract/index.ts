export type { ActionDescription, ArgumentDescription, ServiceDescription } from '../protocol/description.js';
export { XException } from '../protocol/exception.js';
export { argumentsFromForm, formSpecFromAction } from './action-form.js';
export type {
  ActionDefinition,
  ArgumentsInput,
  ArgumentsOutput,
  Contract,
  ExceptionCode,
  ReturnInput,
  ReturnOutput,
} from './contract.js';
export { contractFromNode } from './contract-from-node.js';
export { contractFromXml } from './contract-from-xml.js';
export { contractToSource } from './contract-to-source.js';
export { contractToXml } from './contract-to-xml.js';
export { type CallOptions, type Client, type ClientMethod, type ClientOptions, createClient } from './create-client.js';
export { defineService } from './define-service.js';
export { describeContract } from './describe-contract.js';
export { type DeclaredException, isException } from './is-exception.js';
export { lambda } from './lambda.js';
export type { SchemaXml } from './read-schema-xml.js';
export { sourceLiteral } from './source-literal.js';
