import type { Editor } from '../editor/editor.ts';

const isMark = (line: string): boolean => line.trimStart().startsWith('// equivalent(');

/** Where a line of the checked text is now, if only such marks have come or gone above it. */
function findAgain(checked: string, current: string, line: number): number | undefined {
  const code = checked
    .split('\n')
    .slice(0, line)
    .filter((text) => !isMark(text));
  const now = current
    .split('\n')
    .map((text, index) => ({ text, number: index + 1 }))
    .filter(({ text }) => !isMark(text));
  return code.every((text, index) => text === now[index]?.text) ? now[code.length - 1]?.number : undefined;
}

/** Begins the comment that excuses a survivor, and leaves the cursor where its reason goes. */
export function beginEquivalentMark(editor: Editor, checked: string, line: number, change: string): boolean {
  const number = findAgain(checked, editor.text, line);
  if (number === undefined) return false;
  const { from, text } = editor.view.state.doc.line(number);
  const mark = `${/^\s*/.exec(text)![0]}// equivalent(${change}): `;
  editor.view.dispatch({
    changes: { from, insert: `${mark}\n` },
    selection: { anchor: from + mark.length },
    scrollIntoView: true,
  });
  editor.view.focus();
  return true;
}
