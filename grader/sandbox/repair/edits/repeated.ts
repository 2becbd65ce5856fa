import type { Edit } from '../../../shared/protocol/repair.ts';
import type { Editor } from '../editor.ts';

const MAX_PLACES = 6;
const MAX_COST = 3;

/** What makes edits at different places the same edit. Some faults are one fault however they are written. */
function likenessOf({ code }: Editor, { fault, splices: [splice] }: Edit): string {
  const [before, after] = [code.text(splice!), splice!.text];
  if (fault === 'truthiness' || fault === 'boundary') return `${fault} ${after.length > before.length}`;
  if (/^-?Infinity$/.test(after) && before.startsWith('-') === after.startsWith('-')) return 'unbounded';
  if (/^(left|right)$/.test(before) && /^(left|right)$/.test(after)) return 'mirrored';
  if (fault === 'result-lost') {
    const use = after.replace(before.replace(/;$/, ''), '');
    return /^(\S+) = [^(]*\(\1[,)]/.test(after) ? 'put back' : `${fault} ${use}`;
  }
  return after.startsWith(before) && before !== ''
    ? `${fault} + ${after.slice(before.length)}`
    : `${fault} ${before} > ${after}`;
}

/** The same slip is often made twice: once for each side. Offers each cheap edit at two places, and at all. */
export function repeatEdits(editor: Editor): void {
  const { code } = editor;
  const { edits: all, sites } = editor.list;
  const cheap = all.filter(
    ({ cost, splices }) =>
      cost <= MAX_COST && splices.length === 1 && sites[splices[0]!.site]!.kind !== 'gap',
  );
  const outermost = (edit: Edit): number => code.program.body.findIndex(({ end }) => edit.focus.start < end);
  for (const alike of Map.groupBy(
    cheap,
    (edit) => `${outermost(edit)} ${likenessOf(editor, edit)}`,
  ).values()) {
    const apart = alike
      .sort((a, b) => a.splices[0]!.start - b.splices[0]!.start)
      .filter(({ splices }, at) =>
        alike.slice(0, at).every((other) => other.splices[0]!.end < splices[0]!.start),
      );
    const pairs = apart.slice(1).map((edit, at) => [apart[at]!, edit]);
    for (const edits of apart.length > 2 && apart.length <= MAX_PLACES ? [...pairs, apart] : pairs) {
      const { fault, focus } = edits[0]!;
      const cost = Math.max(...edits.map((edit) => edit.cost)) + 1;
      editor.offer(
        fault,
        cost,
        focus,
        ...edits.map(({ splices, lines }) => ({ ...splices[0]!, line: lines[0]! })),
      );
    }
  }
}
