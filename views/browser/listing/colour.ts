import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { create } from '../dom.ts';
import { listings } from './lines.ts';

const typescript = parser.configure({ dialect: 'ts' });

/** Colours the lines of one file as the editor does. */
function colourLines(lines: Element[]): void {
  const code = lines.map(({ textContent }) => textContent).join('\n');
  const coloured: (Node | string)[][] = [[]];
  highlightCode(
    code,
    typescript.parse(code),
    classHighlighter,
    (text, classes) => coloured.at(-1)!.push(classes ? create('span', classes, text) : text),
    () => coloured.push([]),
  );
  for (const [index, line] of lines.entries()) {
    line.replaceChildren();
    for (const part of coloured[index]!) line.append(part);
  }
}

export function colourListings(): void {
  for (const listing of listings()) colourLines([...listing.querySelectorAll('.line-text')]);
}
