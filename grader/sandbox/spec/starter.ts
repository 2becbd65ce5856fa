// The outward form of a solution: what the spec needs of it, with no body, comment or private part.
import { parseSync, type Class, type Function as FunctionNode, type Node } from 'oxc-parser';
import type { SpecImport } from '../../shared/protocol/spec.ts';
import { Edits } from '../compile/edits.ts';
import { boundNames } from '../compile/names.ts';

const UNWRITTEN = "throw new Error('Not written yet');";
/** Members that the language calls, so that a spec uses them without naming them. */
const implied = /^(constructor|toString|toJSON|valueOf|\[Symbol\.\w+\])$/;

type Callable = Pick<FunctionNode, 'params' | 'typeParameters' | 'returnType'>;

const wordsIn = (text: string): string[] => text.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];

function namesOf(node: Node): string[] {
  const isNamedType = node.type.startsWith('TS') && 'id' in node && node.id?.type === 'Identifier';
  return isNamedType ? [(node.id as { name: string }).name] : boundNames(node);
}

class Outliner {
  readonly #text: string;
  readonly #specWords: Set<string>;

  constructor(text: string, spec: string) {
    this.#text = text;
    this.#specWords = new Set(wordsIn(spec));
  }

  #source(node: { start: number; end: number } | null | undefined): string {
    return node ? this.#text.slice(node.start, node.end) : '';
  }

  /** A default that is more than a plain value may be part of the method. */
  #parameter(node: Node): string {
    if (node.type === 'TSParameterProperty') return this.#parameter(node.parameter);
    if (node.type !== 'AssignmentPattern' || /^(-?[\w.]+|\[\]|\{\}|''|"")$/.test(this.#source(node.right)))
      return this.#source(node);
    return `${this.#source(node.left)} = undefined!`;
  }

  #signature({ typeParameters, params, returnType }: Callable): string {
    const parameters = params.map((each) => this.#parameter(each)).join(', ');
    return `${this.#source(typeParameters)}(${parameters})${this.#source(returnType)}`;
  }

  #function(node: FunctionNode, name: string): string {
    const head = `${node.async ? 'async ' : ''}function${node.generator ? '*' : ''} ${name}`;
    return head + this.#signature(node) + (node.body ? ` {\n  ${UNWRITTEN}\n}` : ';');
  }

  #member(node: Class['body']['body'][number], owner: Class): string[] {
    if (!('key' in node) || node.key.type === 'PrivateIdentifier') return [];
    const key = node.computed ? `[${this.#source(node.key)}]` : this.#source(node.key);
    const isPublic = !node.accessibility || node.accessibility === 'public';
    if (!isPublic || !(implied.test(key) || this.#specWords.has(key))) return [];
    const place = node.static ? 'static ' : '';
    if (!('kind' in node)) {
      const { value, typeAnnotation } = node;
      if (value?.type !== 'ArrowFunctionExpression')
        return [`${place}${key}${this.#source(typeAnnotation)};`];
      return [`${place}${key} = ${this.#signature(value)} => {\n    ${UNWRITTEN}\n  };`];
    }
    const { value, kind } = node;
    const opening = /^[gs]et$/.test(kind)
      ? `${kind} `
      : `${value.async ? 'async ' : ''}${value.generator ? '*' : ''}`;
    const head = place + opening + key + this.#signature(value);
    if (!value.body) return [`${head};`];
    if (kind !== 'constructor') return [`${head} {\n    ${UNWRITTEN}\n  }`];
    const fields = value.params.flatMap((parameter) => {
      if (parameter.type !== 'TSParameterProperty' || /^pr/.test(parameter.accessibility ?? '')) return [];
      const field =
        parameter.parameter.type === 'AssignmentPattern' ? parameter.parameter.left : parameter.parameter;
      return this.#specWords.has(boundNames(field)[0]!) ? `${this.#source(field)};` : [];
    });
    return [...fields, `${head} {${owner.superClass ? '\n    super();\n  ' : ''}}`];
  }

  #class(node: Class, name: string): string {
    const base = node.superClass
      ? ` extends ${this.#source(node.superClass)}${this.#source(node.superTypeArguments)}`
      : '';
    const members = node.body.body.flatMap((member) => this.#member(member, node));
    const body = members.length > 0 ? `\n  ${members.join('\n\n  ')}\n` : '';
    return `class ${name}${this.#source(node.typeParameters)}${base} {${body}}`;
  }

  /** `name` picks one of several variables that are declared together. */
  outline(node: Node, name: string): string {
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'TSDeclareFunction':
        return this.#function(node, name);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.#class(node, name);
      case 'ArrowFunctionExpression':
        return `${node.async ? 'async ' : ''}${this.#signature(node)} => {\n  ${UNWRITTEN}\n}`;
      case 'VariableDeclaration': {
        const { id, init } = node.declarations.find((each) => boundNames(each.id).includes(name))!;
        const value =
          init && /(Function|Class)Expression$/.test(init.type) ? this.outline(init, '') : 'undefined!';
        return `const ${id.type === 'Identifier' ? this.#source(id) : name} = ${value};`;
      }
      default:
        return /^TS(TypeAlias|Interface|Enum)Declaration$/.test(node.type)
          ? this.#source(node)
          : 'undefined!';
    }
  }
}

function withoutComments(source: string): string {
  const edits = new Edits();
  for (const comment of parseSync('solution.ts', source).comments) edits.replace(comment, '');
  return edits.apply(source).replace(/[ \t]+$/gm, '');
}

/** `sources` are the solution's files. What is kept of them all makes one file. */
export function starterOf(sources: string[], spec: string, imports: SpecImport[]): string {
  const wanted = new Set(imports.map(({ name }) => name));
  const wantsDefault = imports.some(({ isDefault }) => isDefault);
  const parts = sources.map(withoutComments).flatMap((text, file) => {
    const outliner = new Outliner(text, spec);
    const { body } = parseSync('solution.ts', text).program;
    const renamed = body.flatMap((node) => (node.type === 'ExportNamedDeclaration' ? node.specifiers : []));
    const defaultName = /(?:export\s+default|module\.exports\s*=)\s*([\w$]+)\s*;?\s*$/m.exec(text)?.[1];
    return body.flatMap((statement) => {
      const node = ('declaration' in statement && statement.declaration) || statement;
      const isDefault = statement.type === 'ExportDefaultDeclaration' && file === 0 && wantsDefault;
      if (isDefault && node.type !== 'Identifier') {
        const name = namesOf(node)[0] ?? '';
        return [{ name, isKept: true, text: `export default ${outliner.outline(node, name)}` }];
      }
      return namesOf(node === statement || node.type !== 'Identifier' ? node : statement).map((name) => {
        const alias = renamed.find(({ local }) => 'name' in local && local.name === name)?.exported;
        const exported = alias && 'name' in alias ? alias.name : name;
        const own = outliner.outline(node, name);
        if (wantsDefault && file === 0 && (name === defaultName || exported === 'default'))
          return { name, isKept: true, text: `${own}\n\nexport default ${name};` };
        const text = exported === name ? `export ${own}` : `${own}\n\nexport { ${name} as ${exported} };`;
        return { name, isKept: wanted.has(exported), text };
      });
    });
  });
  // The types and classes that the kept signatures name are kept too.
  const kept = new Set(parts.filter(({ isKept }) => isKept));
  for (const { text } of kept) {
    const words = new Set(wordsIn(text));
    for (const part of parts)
      if (words.has(part.name) && /^(export )?(class|type|interface|(const )?enum) /.test(part.text))
        kept.add(part);
  }
  const declared = [...kept].flatMap(({ text }) => wordsIn(text));
  const others = imports.filter(({ name, isDefault }) => !declared.includes(name) && !isDefault);
  return `${[
    ...parts.filter((part) => kept.has(part)).map(({ text }) => text),
    ...[...new Set(others.map(({ name }) => name))].map(
      (name) => `export function ${name}(...values: unknown[]) {\n  ${UNWRITTEN}\n}`,
    ),
  ].join('\n\n')}\n`;
}
