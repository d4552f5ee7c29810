// Reads the options' types and their comments, so that the schema and the editor's tooltips say the same.
import { join } from 'node:path';
import ts from 'typescript';
import { described, ref } from './shapes.js';

const formsFolder = join(import.meta.dirname, '../../../forms');

/** Specs are as loose as PHP, so a type only becomes a constraint where no spelling of PHP's could break it. */
function valueSchema(checker, type) {
  const members = type.isUnion() ? type.types : [type];
  const isEach = (flag) => members.every(({ flags }) => flags & flag);
  if (isEach(ts.TypeFlags.BooleanLike)) return ref('flag');
  if (isEach(ts.TypeFlags.Number)) return ref('number');
  if (isEach(ts.TypeFlags.String)) return ref('text');
  const examples = members.flatMap((member) => (member.isLiteral() ? member.value : []));
  if (examples.length > 0) return { examples };
  return checker.isArrayType(type) ? ref('array') : {};
}

/** The schemas of `ElementOptions`, and of each rule in `ValidatorOptions` and `FilterOptions`, by option. */
export function readOptionTypes() {
  const files = ['spec.ts', 'rule-options.ts'].map((name) => join(formsFolder, name));
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const exported = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  );
  const typeNamed = (name) => checker.getDeclaredTypeOfSymbol(exported.find((symbol) => symbol.name === name));
  const mapProperties = (type, read) =>
    Object.fromEntries(
      checker
        .getAllPossiblePropertiesOfTypes(type.isUnion() ? type.types : [type])
        .map((symbol) => [symbol.name, read(checker.getNonNullableType(checker.getTypeOfSymbol(symbol)), symbol)]),
    );

  const optionsOf = (type) =>
    mapProperties(type, (valueType, symbol) => {
      const codes = symbol.name === 'messages' && { properties: mapProperties(valueType, () => ref('text')) };
      const schema = codes
        ? { anyOf: [{ type: 'object', ...codes }, { enum: [null, []] }] }
        : valueSchema(checker, valueType);
      return described(ts.displayPartsToString(symbol.getDocumentationComment(checker)), schema);
    });
  return {
    elements: optionsOf(typeNamed('ElementOptions')),
    elementTypes: typeNamed('ElementTypeName').types.map(({ value }) => value),
    validators: mapProperties(typeNamed('ValidatorOptions'), optionsOf),
    filters: mapProperties(typeNamed('FilterOptions'), optionsOf),
  };
}
