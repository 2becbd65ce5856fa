import { entryNamesOf } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { limits } from '../../shared/limits.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Halt } from '../execution/execute.ts';
import type { Finding } from './finding.ts';

/** `lacking` is a method, or one of several names when the others are there. */
function missing(signature: Signature, lacking: string, found: string[]): string {
  const { kind, name } = signature;
  if (lacking && kind === 'class') return `The class ${name} has no method named ${lacking}.`;
  const wanted = lacking ? [lacking] : entryNamesOf(signature);
  const noun = kind === 'function' && signature.driver && /^[A-Z]/.test(wanted[0]!) ? 'class' : kind;
  const needs = `Your code needs ${wanted.length > 1 ? new Intl.ListFormat('en-GB').format(wanted) : `a ${noun} named ${wanted[0]}`}, at the top level.`;
  if (lacking) return needs;
  const names =
    found.length > 0
      ? `Found: ${found.map((each) => cut(each, 60)).join(', ')}.`
      : 'No function or class was found.';
  return `${needs} ${names}`;
}

function wordsFor({ verdict, message }: Halt, signature: Signature, names: string[]): string {
  switch (verdict) {
    case 'missing-function':
      return missing(signature, message, names);
    case 'rule-broken':
      return `${message} may not be used in this exercise.`;
    case 'step-limit':
      return message
        ? `Your code took too many steps. Here ${message} costs a step for each item that it goes through.`
        : 'Your code took too many steps. Look for a loop that never ends, or for work that is done again and again.';
    case 'depth-limit':
      return `Your code went more than ${limits.callDepth.toLocaleString('en')} calls deep. Look for recursion that never reaches a base case, or that is too deep for this input.`;
    case 'memory-limit':
      return `Your code used more than ${limits.heapBytes / 2 ** 20} MiB of memory. Look for recursion that never ends, or for an array, a string or a Map that keeps growing.`;
    case 'time-limit':
      return `Your code used up its ${limits.cpuMilliseconds / 1000} seconds, mostly inside built-in functions. Look for one that is called on something huge.`;
    case 'wrong-answer':
      return 'The answer is far larger than it should be, or never ends.';
    default:
      return message;
  }
}

/** `names` are the top-level names that the source declares. */
export function explainHalt(halt: Halt, signature: Signature, names: string[] = []): Finding {
  const during = halt.operation === undefined ? '' : `In operation ${halt.operation + 1}: `;
  const message = (halt.verdict === 'missing-function' ? '' : during) + wordsFor(halt, signature, names);
  return { verdict: halt.verdict, message, ...(halt.location && { location: halt.location }) };
}
