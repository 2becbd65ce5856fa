import MarkdownIt from 'markdown-it';

export function pageMarkdown(): InstanceType<typeof MarkdownIt> {
  // Raw HTML stays text, markdown-it refuses links that run code, and without images nothing loads from elsewhere.
  const markdown = new MarkdownIt({ html: false }).disable('image');
  markdown.core.ruler.push('fit-the-page', ({ tokens }) => {
    for (const token of tokens) {
      if (token.tag === 'h1') token.tag = 'h2';
      // A column's alignment comes as an inline style, which the content security policy forbids.
      const alignment = token.attrGet('style');
      if (alignment) token.attrs = alignment === 'text-align:right' ? [['class', 'number']] : null;
    }
  });
  return markdown;
}

const markdown = pageMarkdown();

/** Safe to put in a page, whoever wrote it. */
export function renderMarkdown(text: string): string {
  return markdown.render(text);
}
