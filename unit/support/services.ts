import { XException, XNode } from 'xnode-sdk/server';

/** Schema XML for one version of a service. */
export const schemaXml = (service: string, actions: string, version = '1.0') => `<?xml version="1.0" encoding="UTF-8"?>
<xhttp xmlns:x="http://www.xhttp.org/schema" version="1.0">
  <x:schema version="${version}">
    <x:info name="service" value="${service}"/>
    ${actions}
  </x:schema>
</xhttp>`;

export const exampleXml = schemaXml(
  'example',
  `<x:action name="foo" function="fooAction">
      <x:exception code="99" message="Value must be greater than 10"/>
      <x:argument name="value" type="2" use="required"/>
      <x:return type="2"/>
    </x:action>`,
);

export function fooAction({ value }) {
  if (value < 11) throw new XException('Value must be greater than 10', 99);
  return value * 100;
}

export const exampleNode = (options?) => new XNode(options).register(exampleXml, { fooAction });

/** Handlers for `vectors/shop.xml`. */
export const shopHandlers = {
  priceAction({ sku, quantity }, { exception }) {
    if (sku === 'gone') throw exception(11);
    return 2.5 * quantity;
  },
  pingAction: () => true,
  basketAction: ({ lines }) => ({ count: lines.length }),
};

/** A host for calls that a `fetch` option answers in this process. */
export const host = 'http://node.test/xnode';
