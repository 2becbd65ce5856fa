import type { Edit, Fault } from '../../../shared/protocol/repair.ts';
import { cut } from '../../../shared/values/preview.ts';

const QUOTED_LENGTH = 60;

/** They quote the student's own code, and never what it was changed to. */
const sentences: Record<Fault, (code: string) => string> = {
  boundary: (code) => `look at ${code}. What should happen when the two sides are equal?`,
  comparison: (code) => `${code} does not make the comparison that is needed.`,
  logic: (code) => `look at how the parts of ${code} are joined. Which of them must hold?`,
  condition: (code) => `the condition ${code} does not pick out the right cases.`,
  'extra-condition': (code) => `the test ${code} sends some inputs the wrong way. Is it needed?`,
  tie: (code) => `${code} does not settle a tie. Which one should win when the two sides are equal?`,
  truthiness: (code) => `${code} treats a real value, such as 0, as if nothing were there.`,
  arithmetic: (code) => `${code} does not come to the amount that is needed.`,
  value: (code) => `check the value in ${code}. It does not suit every input.`,
  start: (code) => `check the value that this starts with: ${code}.`,
  returned: (code) => `check what is returned: ${code} is not always the right answer there.`,
  name: (code) => `check whether ${code} is the one that you meant.`,
  field: (code) => `${code} does not lead to the node or field that is needed there.`,
  method: (code) => `${code} does not do what is needed there.`,
  'node-or-value': (code) => `look at ${code}. Is a node needed there, or the value in a node?`,
  arguments: (code) => `the call ${code} leaves something out.`,
  sides: (code) => `two parts of ${code} are the wrong way round.`,
  order: () => 'a step happens at the wrong moment. Check the order of the steps there.',
  control: () => 'check which code runs next, and how often.',
  'result-lost': (code) => `the result of ${code} is thrown away.`,
  nesting: (code) => `look at ${code}. Is one item needed there, or a collection of items?`,
  shared: (code) => `${code} is shared with code that changes it later.`,
  'missing-value': (code) => `${code} does not allow for something being null or undefined.`,
  guard: () => 'or just before it, a case is not dealt with. When should the code stop early?',
  'missing-step': () => 'or next to it, a step is missing.',
  'missing-return': () => 'or just after it, the code goes on without returning an answer.',
  'extra-step': (code) => `${code} does harm. Is that step needed?`,
  step: (code) => `${code} does not do what is needed there.`,
  'moving-limit': (code) => `${code} changes while the loop is running.`,
  'left-over': (code) => `${code} keeps its value from one call to the next.`,
  constant: (code) => `${code} is declared in a way that does not let it change.`,
};

/** What sort of thing the first edit mends. */
export function sentenceFor(text: string, edits: Edit[], line: number): string {
  const { fault, focus, lines } = edits[0]!;
  const code = cut(text.slice(focus.start, focus.end).replace(/\s+/g, ' ').replace(/;$/, ''), QUOTED_LENGTH);
  const isQuotedLine = line === lines[0] || fault === 'order';
  const what = isQuotedLine ? sentences[fault](`\`${code}\``) : 'a small change is needed.';
  const again =
    lines.length > 1 && !/^(order|sides|extra-condition|moving-limit)$/.test(fault)
      ? ' The same slip is on another line too.'
      : '';
  const more = edits.length > 1 ? ' After that, one more thing needs mending.' : '';
  return `On line ${line}, ${what}${again}${more}`;
}
