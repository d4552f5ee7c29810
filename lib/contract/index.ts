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
export { type DeclaredException, defineService, isException } from './contract.js';
export { contractToSource } from './contract-to-source.js';
export { contractToXml } from './contract-to-xml.js';
export { type CallOptions, type Client, type ClientMethod, type ClientOptions, createClient } from './create-client.js';
export { describeContract } from './describe-contract.js';
export { contractFromNode, contractFromXml } from './import-contract.js';
export { lambda } from './lambda.js';
export type { SchemaXml } from './read-schema-xml.js';
export { sourceLiteral } from './source-literal.js';
