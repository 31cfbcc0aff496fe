// Writes JSON Schemas for the types in libs/api/shapes.ts. With --check, fails if they have drifted.
import fs from 'node:fs';
import ts from 'typescript';

const [SOURCE, OUTPUT] = ['libs/api/shapes.ts', 'libs/api/shapes.json'];

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.', undefined, 'tsconfig.json');
const program = ts.createProgram([SOURCE], {
  ...options,
  paths: { '#*': [`${process.cwd()}/libs/*/index.ts`] },
});
const checker = program.getTypeChecker();
const declaration = program.getSourceFile(SOURCE).statements.find(({ name }) => name?.text === 'Shapes');
const shapes = checker
  .getTypeAtLocation(declaration)
  .getProperties()
  .map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)]);

const is = (type, flags) => (type.flags & flags) !== 0;
const { Any, Unknown, Undefined, Never, Null, StringLike, NumberLike, BooleanLike } = ts.TypeFlags;

function schemaOf(type) {
  const [name] = shapes.find(([, shape]) => shape === type) ?? [];
  return name ? { $ref: `#/components/schemas/${name}` } : spelt(type);
}

function spelt(type) {
  if (is(type, Any | Unknown)) return {};
  if (is(type, Null)) return { type: 'null' };
  if (type.isUnion() || type.isLiteral()) return choiceOf(type.isUnion() ? type.types : [type]);
  if (is(type, StringLike)) return { type: 'string' };
  if (is(type, NumberLike)) return { type: 'number' };
  if (is(type, BooleanLike)) return { type: 'boolean' };
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const { minLength, fixedLength, hasRestElement } = type.target;
    const items = schemaOf(type.getNumberIndexType());
    return { type: 'array', items, minItems: minLength, maxItems: hasRestElement ? undefined : fixedLength };
  }
  return objectOf(type);
}

function choiceOf(types) {
  const given = types.filter((type) => !is(type, Undefined));
  // Sorted, since the compiler's order depends on what it met first.
  const values = given
    .filter((type) => type.isLiteral())
    .map(({ value }) => value)
    .sort();
  const others = given.filter((type) => !type.isLiteral()).map((type) => JSON.stringify(schemaOf(type)));
  const choices = [
    ...(values.length > 0 ? [{ type: typeof values[0], enum: values }] : []),
    ...[...new Set(others)].sort().map((text) => JSON.parse(text)),
  ];
  return choices.length === 1 ? choices[0] : { anyOf: choices };
}

function objectOf(type) {
  const properties = {};
  const required = [];
  for (const symbol of type.getProperties()) {
    const member = checker.getTypeOfSymbol(symbol);
    if (is(member, Undefined | Never)) continue;
    const description = ts
      .displayPartsToString(symbol.getDocumentationComment(checker))
      .replaceAll('\n', ' ');
    properties[symbol.name] = { ...schemaOf(member), ...(description && { description }) };
    // JSON leaves out what is undefined.
    const mayLack =
      symbol.flags & ts.SymbolFlags.Optional || member.types?.some((each) => is(each, Undefined));
    if (!mayLack) required.push(symbol.name);
  }
  const rest = type.getStringIndexType();
  return {
    type: 'object',
    ...(Object.keys(properties).length > 0 && { properties }),
    ...(required.length > 0 && { required }),
    ...(rest && { additionalProperties: schemaOf(rest) }),
  };
}

// Spelt out, an action would repeat the whole catalogue of events.
const action = {
  type: 'object',
  properties: {
    type: { type: 'string', description: "An event's type, or `import`" },
    data: { type: 'object', additionalProperties: {}, description: 'Its data as far as is known' },
  },
  required: ['type', 'data'],
};

const lines = shapes.map(
  ([name, type]) => `  "${name}": ${JSON.stringify(name === 'Action' ? action : spelt(type))}`,
);
const text = `{\n${lines.join(',\n')}\n}\n`;
if (!process.argv.includes('--check')) fs.writeFileSync(OUTPUT, text);
else if (fs.readFileSync(OUTPUT, 'utf8') !== text) {
  console.error(`${OUTPUT} is out of date: run npm run docs`);
  process.exitCode = 1;
}
