// Reads what a chat or a word processor wrapped round the code, where its meaning is certain. Lines keep their numbers.
import { isProjectText, joinFiles, splitFiles } from '../../shared/project/text.ts';

const FENCE = /^\s*(?:`{3,}|~{3,})\s*([\w-]*)[^`]*$/;
const OUR_LANGUAGE = /^(ts|js|typescript|javascript|tsx|jsx|node)$/i;
const BUTTONS = /^\s*((type|java)script|ts|js)?\s*(copy(\s*code)?)?\s*(edit)?\s*$/i;
const LINE_OF_CODE =
  /^\s*(export|import|function|class|const|let|var|type|interface)\b.*[{;]\s*$|^\s*\}[;)\s]*$/;
const LINE_NUMBER = /^\s*(\d+)(?:[.:)|]|\s+\|)?/;
const INVISIBLE = /[\p{Cf}\uFE0F\uFFFC]/u;
/** Comments and strings are matched so as to be passed over. */
const TEXT_OR_INVISIBLE = new RegExp(
  String.raw`(//.*|/\*[^]*?(?:\*/|$)|\x60{3,}|(["'])(?:\\.|(?!\2)[^\\\n])*\2|\x60(?:\\[^]|[^\\\x60])*\x60)|${INVISIBLE.source}`,
  'gu',
);

function withoutInvisibles(text: string): string {
  return INVISIBLE.test(text) ? text.replace(TEXT_OR_INVISIBLE, (_, kept?: string) => kept ?? '') : text;
}

/** Empties the lines, each with its line break at its end, from `start` up to `end`. */
function blank(lines: string[], start: number, end: number): void {
  for (let index = start; index < end; index++) lines[index] = lines[index]!.replace(/[^\r\n]/g, '');
}

function fencesIn(lines: string[]): number[] {
  let isInComment = false;
  return lines.flatMap((line, index) => {
    const isFence = !isInComment && FENCE.test(line);
    if (/\/\*|\*\//.test(line)) isInComment = line.lastIndexOf('/*') > line.lastIndexOf('*/');
    return isFence ? index : [];
  });
}

/** Between the fences of a chat's answer stand code, prose, and blocks in other languages, such as its output. */
function withoutChat(lines: string[]): void {
  const fences = fencesIn(lines);
  const languageAt = (fence: number): string => FENCE.exec(lines[fence] ?? '')?.[1] ?? '';
  const bounds = [-1, ...fences, lines.length];
  const foreign = bounds.slice(0, -1).flatMap((before, index) => {
    const part = lines.slice(before + 1, bounds[index + 1]);
    const language = languageAt(before);
    const isCode = language ? OUR_LANGUAGE.test(language) : part.some((line) => LINE_OF_CODE.test(line));
    return isCode ? [] : [[before + 1, bounds[index + 1]!] as const];
  });
  if (foreign.length <= fences.length) for (const [start, end] of foreign) blank(lines, start, end);
  for (const fence of fences) blank(lines, fence, fence + 1);
}

/** The title and buttons of a code block, which get selected along with it. */
function withoutButtons(lines: string[]): void {
  const code = lines.findIndex((line) => line.length > 40 || !BUTTONS.test(line));
  blank(lines, 0, code);
}

function withoutLineNumbers(lines: string[]): string[] {
  const numbers = lines.filter((line) => line.trim()).map((line) => Number(LINE_NUMBER.exec(line)?.[1]));
  const areNumbered = numbers.length >= 3 && numbers.every((number, index) => number === numbers[0]! + index);
  return areNumbered ? lines.map((line) => line.replace(LINE_NUMBER, '')) : lines;
}

function readFile(text: string): string {
  const lines = withoutLineNumbers(withoutInvisibles(text).split(/(?<=\n|\r(?!\n))/));
  withoutChat(lines);
  withoutButtons(lines);
  return lines.join('');
}

export function readPasted(text: string): string {
  if (!isProjectText(text)) return readFile(text);
  return joinFiles(splitFiles(text).map((file) => ({ ...file, text: readFile(file.text) })));
}
