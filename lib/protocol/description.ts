import type { XType } from './types.js';

/** What a schema says about one argument. */
export interface ArgumentDescription {
  readonly name: string;
  readonly type: XType;
  /** Undefined when the node doesn't say. */
  readonly required: boolean | undefined;
  /** The default as the wire writes it. Schema files and contracts give it; a node's replies don't. */
  readonly default?: string;
}

/** What a schema says about one action. */
export interface ActionDescription {
  readonly name: string;
  readonly arguments: readonly ArgumentDescription[];
  readonly exceptions: readonly { readonly code: number; readonly message: string }[];
  readonly returnType: XType;
}

/** What a schema says about one version of a service. */
export interface ServiceDescription<Action extends ActionDescription = ActionDescription> {
  readonly name: string;
  readonly version: string;
  /** Holds `service` and whatever else the author wrote. */
  readonly info: Readonly<Record<string, string>>;
  readonly actions: readonly Action[];
}

/** Whether a value sent as one type will do where the schema declares another. Every integer is a double too. */
export const isAssignable = (sent: XType, declared: XType): boolean =>
  sent === declared || (sent === 2 && declared === 3);
