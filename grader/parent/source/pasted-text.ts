// Reads what a chat or a word processor wrapped round the code, where its meaning is certain. Lines keep their numbers.
import { isProjectText, joinFiles, splitFiles } from '../../shared/project/text.ts';

const FENCE = /^\s*(?:`{3,}|~{3,})\s*([\w-]*)[^`]*$/;
const OUR_LANGUAGE = /^(ts|js|typescript|javascript|tsx|jsx|node)$/i;
const BUTTONS = /^\s*((type|java)script|ts|js)?\s*(copy(\s*code)?)?\s*(edit)?\s*$/i;
const LINE_OF_CODE =
  /^\s*(export|import|function|class|const|let|var|type|interface)\b.*[{;]\s*$|^\s*\}[;)\s]*$/;
const LINE_NUMBER = /^\s*(\d+)(?:[.:)|]|\s+\|)?/;
const INVISIBLE = /[\p{Cf}\uFE0F\uFFFC]/u;
/** Comments and strings. An escape or a fence is matched too, so that it starts none. */
const TEXT =
  /\\[^]|\/\/.*|\/\*[^]*?(?:\*\/|$)|`{3,}|(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`(?!``)/gu;
const TEXT_OR_INVISIBLE = new RegExp(`${TEXT.source}|(${INVISIBLE.source})`, 'gu');
const LONGEST_FENCE = 200;

function withoutInvisibles(text: string): string {
  if (!INVISIBLE.test(text)) return text;
  return text.replace(TEXT_OR_INVISIBLE, (kept, _quote, invisible) => (invisible ? '' : kept));
}

function linesOf(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/);
}

/** Empties the lines, each with its line break at its end, from `start` up to `end`. */
function blank(lines: string[], start: number, end: number): void {
  for (let index = start; index < end; index++) lines[index] = lines[index]!.replace(/[^\r\n]/g, '');
}

/** One in a comment or a template, such as a banner to be printed, is text. */
function fencesIn(lines: string[]): number[] {
  const isFence = (line: string): boolean => line.length <= LONGEST_FENCE && FENCE.test(line);
  if (!lines.some(isFence)) return [];
  const code = lines
    .join('')
    .replace(TEXT, (text) => (/[\r\n]/.test(text) ? text.replace(/[^\r\n]/g, '_') : text));
  return linesOf(code).flatMap((line, index) => (isFence(line) ? index : []));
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
  const lines = withoutLineNumbers(linesOf(withoutInvisibles(text)));
  withoutChat(lines);
  withoutButtons(lines);
  return lines.join('');
}

export function readPasted(text: string): string {
  if (!isProjectText(text)) return readFile(text);
  return joinFiles(splitFiles(text).map((file) => ({ ...file, text: readFile(file.text) })));
}
