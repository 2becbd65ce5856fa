// The manual in docs/, as pages. They keep their file names, so that the links between them hold.
import { readdirSync, readFileSync } from 'node:fs';
import { packagePath } from '../../grader/parent/package-root.ts';
import { pageMarkdown } from '../presentation/markdown.ts';

export interface ManualPage {
  file: string;
  title: string;
  html: string;
}

export const manualFolder = packagePath('docs');

const markdown = pageMarkdown().enable('image');
const { rules } = markdown.renderer;

/** As GitHub names a heading, which is what the manual's links go by. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

rules.heading_open = (tokens, index) =>
  `<${tokens[index]!.tag} id="${anchorOf(tokens[index + 1]!.content)}">`;
rules.table_open = () => '<div class="table-wrap" tabindex="0" role="group" aria-label="Table"><table>';
rules.table_close = () => '</table></div>';

function readPage(file: string): ManualPage {
  const [, title = file, body = ''] =
    /^# (.*)([^]*)/.exec(readFileSync(`${manualFolder}/${file}`, 'utf8')) ?? [];
  // A file outside the manual is not served, so a link to one is left as its words.
  return { file, title, html: markdown.render(body.replace(/\[([^\]]*)\]\(\.\.\/[^)]*\)/g, '$1')) };
}

let manual: { pages: ManualPage[]; pictures: string[] } | undefined;

export function readManual(): NonNullable<typeof manual> {
  const filesLike = (ending: RegExp): string[] =>
    readdirSync(manualFolder).filter((file) => ending.test(file));
  return (manual ??= { pages: filesLike(/\.md$/).map(readPage), pictures: filesLike(/\.(png|gif)$/) });
}
