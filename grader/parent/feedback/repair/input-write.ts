import { exerciseFor } from '../../../shared/callables.ts';
import type { Write } from '../../../shared/protocol/repair.ts';
import { unpack } from '../../../shared/snapshot/pack.ts';
import type { Fields } from '../../../shared/values/fields.ts';
import { readAnswer } from '../../judge/answer.ts';
import { forbiddenChange } from '../../judge/demands.ts';
import type { Evidence, FaultyLine } from '../evidence.ts';
import type { Search } from './search.ts';
import { quote } from './sentences.ts';

/** Where the input must stay as it was: the line that changed it, if the shown run reached only one that could. */
export function findInputWrite(
  { version, text, shown }: Evidence,
  search: Search,
  writes: Write[],
): FaultyLine | null {
  const { testCase, outcome } = shown;
  if ('halt' in outcome) return null;
  const answer = readAnswer(version.signature, testCase, outcome.answer);
  if (answer.changed.length === 0) return null;
  const before = unpack(testCase.packed).objects as Fields[];
  const field = forbiddenChange(exerciseFor(version, testCase.input).rules.demands, answer, before)?.field;
  if (!field) return null;
  const reached = writes.filter(({ site }) => search.shownReaches(site));
  const named = reached.filter((write) => write.field === field);
  const [write, ...others] = named.length > 0 ? named : reached.filter((each) => each.field === null);
  if (!write || others.some(({ line }) => line !== write.line)) return null;
  const sentence = `On line ${write.line}, setting ${quote(text, write)} changes the input, which must be left as it was.`;
  return { line: write.line, text: sentence, repair: null };
}
