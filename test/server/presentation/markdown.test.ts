import { renderMarkdown } from '../../../server/presentation/markdown.ts';

test.each([
  ['raw HTML', '<script>alert(1)</script>', /<script/],
  ['a link that runs code', '[here](javascript:alert(1))', /<a/],
  ['an image from another host', '![](https://example.edu/pixel.png)', /<img/],
  ['an inline style', '| a | b |\n| :-: | --: |\n| 1 | 2 |', /style=/],
  ['a second title', '# Title', /<h1/],
])('does not let through %s', (_, markdown, forbidden) => {
  expect(renderMarkdown(markdown)).not.toMatch(forbidden);
});

test('keeps code, emphasis and ordinary links', () => {
  expect(renderMarkdown('`a < b` **must** [hold](/exercises)')).toBe(
    '<p><code>a &lt; b</code> <strong>must</strong> <a href="/exercises">hold</a></p>\n',
  );
});
