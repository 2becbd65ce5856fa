import JSON5 from 'json5';
import { callbacksOf } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { limits } from '../../shared/limits.ts';
import { buildInput } from '../../shared/notation/build-input.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Json, Parameter } from '../../shared/values/type-spec.ts';
import { formatArgument, formatCall } from './call-text.ts';

const MAX_NESTING = 20;
const UNREADABLE = 'Check its brackets, commas and quotes.';

function nesting(value: Json, depth: number): number {
  if (typeof value !== 'object' || value === null || depth > MAX_NESTING) return depth;
  return Object.values(value).reduce<number>((most, part) => Math.max(most, nesting(part, depth + 1)), depth);
}

/** JSON, or JavaScript's looser way of writing it. */
export function parseValue(text: string, what: string): Json {
  let value: Json;
  try {
    value = JSON5.parse<Json>(text.trim().replace(/[,;]$/, ''));
  } catch {
    throw new InputError(`${what} could not be read from "${cut(text.trim(), 60)}". ${UNREADABLE}`);
  }
  if (nesting(value, 0) > MAX_NESTING)
    throw new InputError(`${what} is nested more than ${MAX_NESTING} deep.`);
  return value;
}

function lines(text: string): string[] {
  return text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
}

function parseArguments(parameters: Parameter[], text: string): Json[] {
  const names = parameters.map(({ name }) => name.replaceAll('$', '\\$')).join('|');
  // Several arguments may share a line, as coding sites print them.
  const separator = lines(text).length < parameters.length ? '[\\r\\n,;]' : '[\\r\\n]';
  const [before, ...named] = text.split(new RegExp(`(?:^|${separator})[^\\S\\r\\n]*(${names})\\s*=`));
  if (named.length === 0 && !text.includes('=') && lines(text).length === parameters.length) {
    return lines(text).map((line, index) => parseValue(line, parameters[index]!.name));
  }
  return parameters.map(({ name }) => {
    const at = named.findIndex((part, index) => index % 2 === 0 && part === name);
    if (at < 0 || before?.trim()) {
      const form = parameters.map((parameter) => `"${parameter.name} = …"`).join(' and ');
      throw new InputError(`Write ${form}, one on a line, and nothing else.`);
    }
    return parseValue(named[at + 1]!, name);
  });
}

export function parseOperation(line: string): Json[] {
  const [, name, values = ''] = /^([\w$]+)\s*(?:\((.*)\))?\s*;?$/.exec(line.trim()) ?? [];
  if (!name)
    throw new InputError(
      `"${cut(line.trim(), 60)}" is not an operation. Write one on a line, as name(arguments).`,
    );
  return [name, ...(parseValue(`[${values}]`, `The arguments of ${name}`) as Json[])];
}

function parseCall(names: string[], text: string): Json[] {
  const [, name, values] = /^([\w$]+)\s*\(([^]*)\)\s*;?$/.exec(text.trim()) ?? [];
  if (!name) throw new InputError(`Write one call of ${names.join(' or ')}, as name(arguments).`);
  return [...(parseValue(`[${values}]`, `The arguments of ${name}`) as Json[]), name];
}

/** A string, or a word that stands where a value does. */
const STRING_OR_WORD = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|(?<![\w$.])[A-Za-z_$][\w$]*(?![\w$]|\s*[=:(])/g;

function callbackNames(signature: Signature): string[] {
  return [...new Set(callbacksOf(signature).flatMap(({ choices }) => Object.keys(choices)))];
}

/** A callback is typed as its bare name, which the notation has as a string. */
function quoteCallbacks(signature: Signature, text: string): string {
  const names = callbackNames(signature);
  if (names.length === 0) return text;
  return text.replace(STRING_OR_WORD, (word: string, at: number) => {
    const isOperation = signature.kind === 'class' && /(^|\n)\s*$/.test(text.slice(Math.max(0, at - 80), at));
    return names.includes(word) && !isOperation ? `"${word}"` : word;
  });
}

function parseInput(signature: Signature, text: string): Json[] {
  if (signature.kind === 'class') return lines(text).map(parseOperation);
  const names = signature.functions?.map(({ name }) => name);
  return names ? parseCall(names, text) : parseArguments(signature.parameters, text);
}

/** How to type an input, for the box that takes one. */
export function typingHelp(signature: Signature): string {
  const form =
    signature.kind === 'class'
      ? 'One operation a line.'
      : `${signature.functions ? 'One call' : 'One argument a line'}, written as in the examples.`;
  const names = callbackNames(signature);
  return names.length > 0 ? `${form} A callback is one of ${names.join(', ')}.` : form;
}

/**
 * `root = [1, 2]`, an argument a line; for several functions, one call; for a class, `insert("a")`, an operation a
 * line. Throws InputError.
 */
export function parseTypedInput(signature: Signature, text: string): Json[] {
  if (Buffer.byteLength(text) > limits.typedInputBytes) {
    throw new InputError(`The input is larger than ${limits.typedInputBytes / 1024} KiB.`);
  }
  try {
    const input = parseInput(signature, quoteCallbacks(signature, text));
    buildInput(signature, input);
    return input;
  } catch (error) {
    const names = callbackNames(signature);
    if (error instanceof InputError && names.length > 0 && error.message.endsWith(UNREADABLE))
      error.message += ` A callback is one of ${names.join(', ')}.`;
    throw error;
  }
}

export function formatTypedInput(signature: Signature, input: Json[]): string {
  if (signature.kind === 'class' || signature.functions) return formatCall(signature, input);
  return signature.parameters
    .map(({ name, type }, index) => `${name} = ${formatArgument(type, input[index] ?? null)}`)
    .join('\n');
}
