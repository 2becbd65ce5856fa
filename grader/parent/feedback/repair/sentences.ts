import type { Edit, Fault, Span } from '../../../shared/protocol/repair.ts';
import { cut } from '../../../shared/values/preview.ts';
import { code } from '../evidence.ts';

const QUOTED_LENGTH = 60;

/** They quote the student's own code, and never what it was changed to. */
const sentences: Record<Fault, (own: string) => string> = {
  boundary: (own) => `look at ${own}. What should happen when the two sides are equal?`,
  comparison: (own) => `${own} does not make the comparison that is needed.`,
  logic: (own) => `look at how the parts of ${own} are joined. Which of them must hold?`,
  condition: (own) => `the condition ${own} does not pick out the right cases.`,
  'extra-condition': (own) => `the test ${own} sends some inputs the wrong way. Is it needed?`,
  tie: (own) => `${own} does not settle a tie. Which one should win when the two sides are equal?`,
  truthiness: (own) => `${own} treats a real value, such as 0, as if nothing were there.`,
  arithmetic: (own) => `${own} does not come to the amount that is needed.`,
  value: (own) => `check the value in ${own}. It does not suit every input.`,
  start: (own) => `check the value that this starts with: ${own}.`,
  returned: (own) =>
    own === code('return')
      ? `${own} gives back no value. What should the answer be there?`
      : `check what is returned: ${own} is not always the right answer there.`,
  name: (own) => `check whether ${own} is the one that you meant.`,
  field: (own) => `${own} does not lead to the node or field that is needed there.`,
  method: (own) => `${own} does not do what is needed there.`,
  'node-or-value': (own) => `look at ${own}. Is a node needed there, or the value in a node?`,
  arguments: (own) => `the call ${own} leaves something out.`,
  sides: (own) => `two parts of ${own} are the wrong way round.`,
  order: () => 'a step happens at the wrong moment. Check the order of the steps there.',
  control: () => 'check which code runs next, and how often.',
  'result-lost': (own) => `the result of ${own} is thrown away.`,
  nesting: (own) => `look at ${own}. Is one item needed there, or a collection of items?`,
  shared: (own) => `${own} is shared with code that changes it later.`,
  'missing-value': (own) => `${own} does not allow for something being null or undefined.`,
  guard: () => 'or just before it, a case is not dealt with. When should the code stop early?',
  'missing-step': () => 'or next to it, a step is missing.',
  'missing-return': () => 'or just after it, the code goes on without returning an answer.',
  'extra-step': (own) => `${own} does harm. Is that step needed?`,
  step: (own) => `${own} does not do what is needed there.`,
  'moving-limit': (own) => `${own} changes while the loop is running.`,
  'left-over': (own) => `${own} keeps its value from one call to the next.`,
  constant: (own) => `${own} is declared in a way that does not let it change.`,
  'text-order': (own) =>
    `${own} is not told how to compare, so it orders numbers as text: 10 comes before 9.`,
  'looks-ahead': (own) =>
    `the loop tests ${own}, which is one node ahead, so the last node never gets its turn.`,
  'loop-on-nothing': (own) =>
    `the loop tests ${own} even when no node is there. What if the list is empty by then?`,
};

export function quote(text: string, { start, end }: Span): string {
  return code(cut(text.slice(start, end).replace(/\s+/g, ' ').replace(/;$/, ''), QUOTED_LENGTH));
}

/** What sort of thing the first edit mends. */
export function sentenceFor(text: string, edits: Edit[], line: number): string {
  const { fault, focus, lines } = edits[0]!;
  const isQuotedLine = line === lines[0] || fault === 'order';
  const what = isQuotedLine ? sentences[fault](quote(text, focus)) : 'a small change is needed.';
  const again =
    lines.length > 1 && !/^(order|sides|extra-condition|moving-limit)$/.test(fault)
      ? ' The same slip is on another line too.'
      : '';
  const more = edits.length > 1 ? ' After that, one more thing needs mending.' : '';
  return `On line ${line}, ${what}${again}${more}`;
}
