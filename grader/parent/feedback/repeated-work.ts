import type { Diagnosis } from '../../shared/result.ts';
import type { Observations } from '../../shared/protocol/observations.ts';
import { formatCall } from '../exercise/call-text.ts';
import { mayBeSlow } from './behaviour.ts';
import { code, type PlainError } from './evidence.ts';
import type { PracticeRun, Program } from './practice.ts';
import { probe } from './probe.ts';

/** A quadratic program comes to a node at most once for each other node, and is allowed. */
const CALLS_PER_NODE = 4;
const QUOTED_LENGTH = 160;

/** `input` names the input of this size on which it was seen. */
export function repeatedWork({ repeat }: Observations, size: number, input: string): PlainError | undefined {
  if (!repeat || repeat.calls <= CALLS_PER_NODE * size) return undefined;
  const { name, node, calls, line, firstLine } = repeat;
  const callee = name.startsWith('(') ? 'a function' : code(name);
  const earlier = firstLine === line ? 'earlier on that line' : `on line ${firstLine}`;
  return {
    line,
    text:
      `On line ${line}, ${callee} is called with the same arguments as ${earlier}, and does all that work again. ` +
      `This multiplies at each level: for ${input}, it was called ${calls.toLocaleString('en')} times on ${node}. Can the first result be kept?`,
    summary: 'Works out the same thing again and again',
  };
}

/** For code that is right on every practice input, given the steps, but is too slow for larger ones. */
export async function findRepeatedWork(program: Program, { alone }: PracticeRun): Promise<Diagnosis | null> {
  const { signature, rules } = program.version;
  const testCase = alone.find(mayBeSlow)?.testCase;
  if (!testCase || !rules.hints) return null;
  const call = formatCall(signature, testCase.input).replaceAll('\n', '; ');
  const input = call.length > QUOTED_LENGTH ? `an input of size ${testCase.size}` : code(call);
  const error = repeatedWork((await probe(program, [testCase])).seen, testCase.size, input);
  return error ? { trait: null, ...error } : null;
}
