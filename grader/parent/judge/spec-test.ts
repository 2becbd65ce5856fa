import type { ExerciseVersion, TestCase } from '../../shared/exercise-version.ts';
import type { CaseReport } from '../../shared/result.ts';
import { cut } from '../../shared/values/preview.ts';
import type { TestRun } from '../execution/run-spec.ts';
import { ACCEPTED, type Finding } from './finding.ts';
import { explainHalt } from './halt-message.ts';

const MESSAGE_LENGTH = 3000;
const OUT_OF_TIME =
  'Your code used up its time, mostly inside built-in functions. Look for one that is called on something huge.';

function lacking(missing: string[], found: string[]): Finding {
  const names = new Intl.ListFormat('en-GB').format(new Set(missing));
  const others = found.length > 0 ? ` Found: ${found.map((each) => cut(each, 60)).join(', ')}.` : '';
  return {
    verdict: 'missing-function',
    message: `The tests need ${names} from your code, at the top level.${others}`,
  };
}

/** `names` are the top-level names that the source declares. */
export function judgeTest(
  { signature }: Pick<ExerciseVersion, 'signature'>,
  { stop, missing }: TestRun,
  names: string[],
): Finding {
  if (!stop) return ACCEPTED;
  const { verdict, message } = stop;
  if (verdict === 'missing-function') return lacking(missing, names);
  const words = new Set(message.match(/[\w$]+/g));
  const needed = /is not (a function|a constructor|iterable)/.test(message)
    ? missing.filter((name) => words.has(name))
    : [];
  if (needed.length > 0) return lacking(needed, names);
  if (verdict === 'time-limit') return { verdict, message: OUT_OF_TIME };
  if (verdict !== 'wrong-answer') return explainHalt(stop, signature);
  return { verdict, message: cut(message.trimEnd(), MESSAGE_LENGTH) };
}

/** Jest's message in one line. A diff is left to the test's own report. */
export function inOneLine(finding: Finding): Finding {
  const lines = finding.message.split('\n').filter((line) => line.trim() !== '');
  const kept = lines.length > 3 ? lines.slice(0, 1) : lines;
  const parts = kept.map((line) => line.replace(/ \/\/ (Object\.is|deep) equality$/, '').replace(/ +/g, ' '));
  return { ...finding, message: cut(parts.join('; '), 400) };
}

/** One test as it is shown: to a student only when it is visible. */
export function reportTest({ input, test }: TestCase, finding: Finding): CaseReport {
  return {
    ...finding,
    input,
    call: test!.name,
    test: { code: test!.code ?? null },
    expected: null,
    actual: null,
    figures: { input: [], expected: { name: '', text: '' } },
  };
}
