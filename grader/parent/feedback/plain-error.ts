import type { Course, Observations } from '../../shared/protocol/observations.ts';
import type { Halt } from '../execution/execute.ts';
import { code, type Evidence, type PlainError } from './evidence.ts';
import { findMisspelling, NO_SUCH_NAME, undeclaredName } from './misspelling.ts';
import { haltOf } from './practice.ts';
import type { Probed } from './probe.ts';
import { repeatedWork } from './repeated-work.ts';

const COURSES_TOLD = 3;

function tellCourses(courses: Course[]): string {
  const told = courses.slice(0, COURSES_TOLD).map(({ name, kind, last }) => {
    if (kind === 'stays') return `${code(name)} is the same every time (${last})`;
    return `${code(name)} ${kind === 'comes back' ? 'keeps coming back to' : 'has reached'} ${last}`;
  });
  return told.length > 0 ? `: ${new Intl.ListFormat('en-GB').format(told)}.` : '.';
}

function missingValue({ missing }: Observations, { message }: Halt): PlainError | undefined {
  if (!missing || !/^TypeError: .*\b(null|undefined)\b/.test(message)) return undefined;
  const { line, owner, name, use, value } = missing;
  const effect =
    use === 'unpack'
      ? 'there is nothing to take apart'
      : `${name ? `its ${code(name)}` : 'an item of it'} cannot be ${{ read: 'read', peek: 'read', write: 'set', call: 'called' }[use]}`;
  return {
    line,
    text: `On line ${line}, ${code(owner)} is ${value}, so ${effect}.`,
    summary: 'Uses a field of null or undefined',
  };
}

function missingName({ absent }: Observations, halt: Halt): PlainError | undefined {
  const [variable, line] = [undeclaredName(halt), halt.location?.line];
  if (variable && line) {
    const text = `On line ${line}, there is no variable or function named ${code(variable)}. A name can be used only inside the braces that it is declared in.`;
    return { line, text, summary: NO_SUCH_NAME };
  }
  const method = absent.find(
    ({ name, use }) => use === 'call' && halt.message.includes(`.${name} is not a function`),
  );
  return (
    method && {
      line: method.line,
      text: `On line ${method.line}, ${code(method.owner)} has no method named ${code(method.name)}.`,
      summary: NO_SUCH_NAME,
    }
  );
}

function runaway({ outcomes, seen: { recursion, loop } }: Probed): PlainError | undefined {
  const last = outcomes.at(-1);
  const line = last && 'halt' in last ? last.halt.location?.line : undefined;
  if (recursion && line) {
    const name = recursion.name.startsWith('(') ? 'a function' : code(recursion.name);
    const calls = recursion.isDirect ? 'calls itself' : 'is called';
    return {
      line,
      text: `On line ${line}, ${name} ${calls} again and again without reaching a base case${tellCourses(recursion.courses)}`,
      summary: 'Recursion that does not end',
    };
  }
  return (
    loop && {
      line: loop.line,
      text: `The loop on line ${loop.line} was still going after ${loop.turns.toLocaleString('en')} turns${tellCourses(loop.courses)}`,
      summary: 'A loop that does not end',
    }
  );
}

/** What went wrong on the shown input, where that could be seen as it happened. */
export async function findPlainError(evidence: Evidence, probed: Probed): Promise<PlainError | undefined> {
  // A misspelt field is undefined, so it comes before whatever that leads to.
  const misspelling = await findMisspelling(evidence, probed.seen);
  const halt = haltOf(evidence.shown);
  if (misspelling || !halt) return misspelling;
  const error = errorBehind(halt, probed);
  if (error || !halt.verdict.endsWith('-limit')) return error;
  return repeatedWork(probed.seen, evidence.shown.testCase.size, 'this input');
}

export function errorBehind(halt: Halt, probed: Probed): PlainError | undefined {
  if (halt.verdict === 'runtime-error')
    return missingValue(probed.seen, halt) ?? missingName(probed.seen, halt);
  return halt.verdict.endsWith('-limit') ? runaway(probed) : undefined;
}
