import { readFileSync } from 'node:fs';
import MarkdownIt from 'markdown-it';
import { packagePath } from '../../grader/parent/package-root.ts';

/** The first fenced block of a page of the manual that holds this text. */
export function codeBlock(page: string, marker: string) {
  const tokens = new MarkdownIt().parse(readFileSync(packagePath('docs', page), 'utf8'), {});
  const block = tokens.find(({ type, content }) => type === 'fence' && content.includes(marker));
  if (!block) throw new Error(`docs/${page} has no block with "${marker}".`);
  return block.content;
}
