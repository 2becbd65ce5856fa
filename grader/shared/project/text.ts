// A project travels as one text: its files in a row, each under a comment that names it. So it is stored, hashed,
// searched and edited as a single source is, and its lines are counted through until a result is handed out.

export interface ProjectFile {
  path: string;
  text: string;
}

/** U+FFFF is a code point that Unicode keeps for a program's own use. */
const MARK = '//\uFFFF';
const HEADER = `${MARK} `;
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;

export function isProjectText(text: string): boolean {
  return text.startsWith(HEADER);
}

/** The paths must hold no line break. A line that would look like a header gets a second mark. */
export function joinFiles(files: ProjectFile[]): string {
  return files
    .map(({ path, text }) => `${HEADER}${path}\n${text.replace(/^\/\/\uFFFF/gm, `${MARK}\uFFFF`)}`)
    .join('\n');
}

/** `firstLine` is where the file begins in the whole text. A single source is one file, with an empty path. */
export function splitFiles(whole: string): (ProjectFile & { firstLine: number })[] {
  if (!isProjectText(whole)) return [{ path: '', text: whole, firstLine: 1 }];
  let nextHeader = 1;
  return `\n${whole}`
    .split(`\n${HEADER}`)
    .slice(1)
    .map((part) => {
      const [path = ''] = part.split('\n', 1);
      const firstLine = nextHeader + 1;
      nextHeader += `${part}\n`.match(LINE_BREAK)!.length;
      return { path, text: part.slice(path.length + 1).replace(/^\/\/\uFFFF\uFFFF/gm, MARK), firstLine };
    });
}

/** The name under which a student gets the starter. */
export const ENTRY = 'solution.ts';

/** As an editor shows them, where a single source has a name too. */
export function namedFiles(whole: string): ProjectFile[] {
  return splitFiles(whole).map(({ path, text }) => ({ path: path || ENTRY, text }));
}

/** The way back from `namedFiles`. */
export function sourceOf(files: ProjectFile[]): string {
  return files.length === 1 && files[0]!.path === ENTRY ? files[0]!.text : joinFiles(files);
}

export type Placer = <T extends { line: number }>(at: T) => T & { file?: string };

/** Turns a line of the whole text into a file and its own line. For a single source it changes nothing. */
export function placer(whole: string): Placer {
  const files = splitFiles(whole);
  return (at) => {
    const file = files.findLast(({ firstLine }) => firstLine <= at.line);
    return file?.path ? { ...at, file: file.path, line: at.line - file.firstLine + 1 } : at;
  };
}

/** The id of a line in a page that lists the code. */
export function lineId({ line, file }: { line: number | null; file?: string | null }): string {
  return file ? `line-${line}-${encodeURIComponent(file)}` : `line-${line}`;
}

/** As in "on line 3 of node.ts". */
export function lineIn({ line, file }: { line: number | null; file?: string }): string {
  return file ? `${line} of ${file}` : `${line}`;
}
