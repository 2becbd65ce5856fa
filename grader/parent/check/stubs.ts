import { entryNamesOf } from '../../shared/callables.ts';
import type { ExerciseVersion, Signature } from '../../shared/exercise-version.ts';
import type { TypeSpec } from '../../shared/values/type-spec.ts';
import { answersWithGivenNode } from '../exercise/signature.ts';

/** An answer that takes no thought, and so should earn next to nothing. */
export interface Stub {
  name: string;
  source: string;
}

/** As code, the likeliest first. */
function constantsOf(type: TypeSpec): string[] {
  const first = (of: TypeSpec): string => constantsOf(of)[0] ?? 'null';
  switch (type.kind) {
    case 'number':
      return ['0', '1', '-1'];
    case 'string':
      return ['""'];
    case 'boolean':
      return ['false', 'true'];
    case 'one-of':
      return type.of.flatMap(constantsOf);
    case 'nullable':
      return ['null', ...constantsOf(type.of)];
    case 'optional':
      return ['undefined', ...constantsOf(type.of)];
    case 'array':
    case 'iterable':
      return ['[]'];
    case 'tuple':
      return [`[${type.of.map(first).join(', ')}]`];
    case 'record':
      return [
        `{ ${Object.entries(type.fields)
          .map(([key, of]) => `${key}: ${first(of)}`)
          .join(', ')} }`,
      ];
    case 'structure':
      return [type.structure === 'trie' ? 'new TrieNode()' : 'null'];
    default:
      return [];
  }
}

/** Types of one family can stand for each other. */
function familyOf(type: TypeSpec): string {
  if (type.kind === 'nullable' || type.kind === 'optional') return familyOf(type.of);
  if (type.kind === 'structure' || type.kind === 'node-in') return type.structure;
  return type.kind === 'iterable' ? 'array' : type.kind;
}

function functionStubs({ name, parameters, returns }: Signature & { kind: 'function' }): Stub[] {
  const stub = (label: string, body: string): Stub => ({
    name: label,
    source: `export function ${name}(...$given) { ${body} }`,
  });
  const constants = new Set(constantsOf(returns).filter((constant) => constant !== 'undefined'));
  const fits = (type: TypeSpec, index: number): boolean =>
    familyOf(type) === familyOf(returns) || (index === 0 && answersWithGivenNode(returns));
  return [
    stub('does nothing', ''),
    ...[...constants].map((constant) => stub(`returns ${constant}`, `return ${constant};`)),
    ...parameters.flatMap((parameter, index) =>
      fits(parameter.type, index)
        ? [stub(`returns ${parameter.name} unchanged`, `return $given[${index}];`)]
        : [],
    ),
  ];
}

/** Every name gets the same body. A plain function can stand in for a class too. */
function moduleStubs(signature: Signature): Stub[] {
  const stub = (name: string, body: string): Stub => ({
    name,
    source: entryNamesOf(signature)
      .map((entry) => `export function ${entry}(...$given) { ${body} }`)
      .join('\n'),
  });
  return [
    stub('does nothing', ''),
    ...['null', '0', '""', 'false', '[]'].map((constant) =>
      stub(`returns ${constant}`, `return ${constant};`),
    ),
    stub('returns its first argument unchanged', 'return $given[0];'),
  ];
}

function classStubs({ name, operations, state }: Signature & { kind: 'class' }): Stub[] {
  function stub(label: string, answerOf: (type: TypeSpec) => string | undefined): Stub {
    const members = Object.entries(operations).flatMap(([key, { kind, returns }]) => {
      if (kind === 'property') return [`${key} = ${answerOf(returns)};`];
      return kind === 'method' && key !== 'new' ? [`${key}() { return ${answerOf(returns)}; }`] : [];
    });
    const fields = state.flatMap(({ name, type }) =>
      Object.hasOwn(operations, name) ? [] : [`${name} = ${constantsOf(type)[0] ?? 'null'};`],
    );
    return {
      name: label,
      source: `export class ${name} { ${[...fields, ...members].join(' ')} *[Symbol.iterator]() {} }`,
    };
  }
  const answersYesOrNo = Object.values(operations).some(({ returns }) => returns.kind === 'boolean');
  return [
    stub('does nothing', () => undefined),
    stub('answers as if it were empty', (type) => constantsOf(type)[0]),
    ...(answersYesOrNo
      ? [stub('always answers true', (type) => (type.kind === 'boolean' ? 'true' : constantsOf(type)[0]))]
      : []),
  ];
}

/** A spec does not say which of its imports are classes, so each stub serves as a function and as a class. */
function specStubs(imports: string[]): Stub[] {
  return ['undefined', 'null', '0', 'false', 'true'].map((constant) => {
    const instance = `new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : () => ${constant}) })`;
    const body = `() { return new.target ? ${instance} : ${constant}; }`;
    const declare = (name: string): string =>
      `export ${name === 'default' ? 'default function' : `function ${name}`}${body}`;
    return {
      name: constant === 'undefined' ? 'does nothing' : `returns ${constant}`,
      source: imports.map(declare).join('\n'),
    };
  });
}

export function stubsOf({ signature, spec }: ExerciseVersion): Stub[] {
  if (spec) return specStubs(spec.imports);
  if (signature.kind === 'class') return classStubs(signature);
  return signature.functions || signature.driver ? moduleStubs(signature) : functionStubs(signature);
}
