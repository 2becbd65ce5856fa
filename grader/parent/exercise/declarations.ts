import { readFileSync } from 'node:fs';
import type { Signature } from '../../shared/exercise-version.ts';
import { linkedTypesIn } from '../../shared/structures/own-classes.ts';
import type { NodeField, StructureSpec, TypeSpec } from '../../shared/values/type-spec.ts';
import { packagePath } from '../package-root.ts';

/** In an exercise's folder, for the author's editor. As a hidden file it is no part of the exercise. */
export const DECLARATIONS_FILE = '.provided.d.ts';

const RESERVED = /^(class|default|new|in|this|function|var|for|if|else|case|do|void|with|true|false|null)$/;

function typeText(type: TypeSpec): string {
  switch (type.kind) {
    case 'number':
    case 'string':
    case 'boolean':
      return type.kind;
    case 'nullable':
    case 'optional':
      return `${typeText(type.of)} | ${type.kind === 'nullable' ? 'null' : 'undefined'}`;
    case 'array':
    case 'iterable':
      return `Array<${typeText(type.of)}>`;
    case 'one-of':
      return type.of.map(typeText).join(' | ');
    case 'tuple':
      return `[${type.of.map(typeText).join(', ')}]`;
    case 'record':
      return `{ ${Object.entries(type.fields)
        .map(([key, of]) => `${key}: ${typeText(of)}`)
        .join('; ')} }`;
    default:
      return 'unknown';
  }
}

function declareClass({ node, of }: StructureSpec): string[] {
  const [name, ...aliases] = node!.classes;
  if (!name) return [];
  function typeOf(field: NodeField): string {
    if (field.role === 'value' || field.role === 'extra')
      return typeText(field.role === 'extra' ? field.type : of);
    if (field.role === 'height' || field.role === 'size') return 'number';
    return field.role === 'children' ? `${name}[]` : `${name} | null`;
  }
  const members = node!.fields.map((field) => `  ${field.name}: ${typeOf(field)};\n`).join('');
  // A field may be named by a word that a parameter may not, such as `default`.
  const parameters = node!.fields.map(
    (field) => `${RESERVED.test(field.name) ? '_' : ''}${field.name}?: ${typeOf(field)}`,
  );
  return [
    `/** A node of this exercise. */\ndeclare class ${name} {\n${members}  constructor(${parameters.join(', ')});\n}`,
    ...aliases.map(
      (alias) =>
        `/** Another name for ${name}. */\ndeclare const ${alias}: typeof ${name};\ntype ${alias} = ${name};`,
    ),
  ];
}

const declaredName = (block: string): string | undefined => /^declare \w+ ([\w$]+)/m.exec(block)?.[1];

/** Global declarations of what a submission has without an import. An exercise's own class replaces its namesake. */
export function providedDeclarations(signature?: Signature): string {
  const standard = readFileSync(packagePath('exercises/provided.d.ts'), 'utf8')
    .trimEnd()
    .split(/\r?\n\r?\n/);
  const blocks = [...standard, ...linkedTypesIn(signature).flatMap(declareClass)];
  return `${[...new Map(blocks.map((block) => [declaredName(block), block])).values()].join('\n\n')}\n`;
}
