import { Grader } from '../../grader/parent/grader.ts';
import { compare, MAX_CHARACTERS } from '../../grader/parent/similarity/compare.ts';
import { groupsOf } from '../../grader/parent/similarity/groups.ts';
import { overlapOf } from '../../grader/parent/similarity/passages.ts';
import { runsOf } from '../../grader/parent/similarity/runs.ts';
import { joinFiles } from '../../grader/shared/project/text.ts';
import { disguised, functionsOf, madeUpProgram } from '../support/class-code.ts';

const grader = new Grader({ jobs: 1 });
afterAll(() => grader.close());

const classOf = (size: number) => Array.from({ length: size }, (_, seed) => madeUpProgram(seed));

async function pairsIn(texts: string[], starters: string[] = []) {
  return (await compare(grader, texts, starters)).pairs.map(({ a, b }) => [a, b]);
}

describe('tokens', () => {
  const padded = (code: string) => `function f(a, b, c) { ${code}; return [a, b, c, a, b, c, a, b, c, a]; }`;
  const runsIn = async (...codes: string[]) =>
    (await grader.tokenize(codes.map(padded))).map((tokens) => [...runsOf(tokens!.codes)]);

  test.each([
    ['names', 'const x = a.left; g(x, x.val)', 'const node = a.l; visit(node, node.key)'],
    ['a field that is named as a built-in is', 'this.map.get({ a })', 'this.cache.get({ key: a })'],
    ['types', 'let x = a.next', 'type T = 1; const x: T = (a as any)!.next'],
    ['braces and comments', 'if (a) b()', 'if (a) { /* why */ b(); }'],
    ['a mirrored comparison', 'g(a > b, a === null)', 'g(b < a, null == a)'],
    ['swapped branches', 'if (a === b) g(1); else g(c)', 'if (a !== b) g(c); else g(1)'],
    ['the kind of loop', 'for (let i = 0; i < a; i++) g(i)', 'let i = 0; while (i < a) { g(i); i += 1; }'],
    ['the kind of function', 'function g(x) { return x + 1; }', 'const g = (x) => x + 1'],
    ['the order of declarations', 'const x = []; let y = a.b', 'let y = a.b; const x = []'],
    ['messages and printing', "throw new Error('no')", 'console.log(a); throw new Error(`never`)'],
  ])('do not depend on %s', async (_, one, other) => {
    const [first, second] = await runsIn(one, other);
    expect(first).toEqual(second);
  });

  test.each([
    ['which name is used where', 'g(a, a, b)', 'g(a, b, b)'],
    ['operators', 'g(a < b)', 'g(a <= b)'],
    ['built-in methods', 'a.pop()', 'a.shift()'],
  ])('do depend on %s', async (_, one, other) => {
    const [first, second] = await runsIn(one, other);
    expect(first).not.toEqual(second);
  });
});

test('in a class, only the disguised copy makes a pair, with its passages on both sides', async () => {
  const texts = classOf(30);
  const { pairs, prints } = await compare(grader, [...texts, disguised(texts[4]!)], []);
  expect(pairs).toMatchObject([{ a: 4, b: 30 }]);
  expect(overlapOf(prints[4]!, prints[30]!).passages).toEqual([
    { a: { from: 1, to: 9 }, b: { from: 24, to: 32 } },
    { a: { from: 11, to: 19 }, b: { from: 13, to: 21 } },
    { a: { from: 21, to: 29 }, b: { from: 2, to: 10 } },
  ]);
});

test('a ring of six is one group, and ranks after a pair', async () => {
  const texts = classOf(30);
  const ring = ['A', 'B', 'C', 'D', 'E'].map((suffix) => disguised(texts[0]!, suffix));
  const { pairs } = await compare(grader, [...texts, ...ring, texts[9]!], []);
  expect(groupsOf(pairs).map(({ members }) => members)).toEqual([
    [9, 35],
    [0, 30, 31, 32, 33, 34],
  ]);
});

test('what much of the class shares makes no pair and gets no mark, and hides no pair', async () => {
  const handout = madeUpProgram('handout', 8);
  const texts = classOf(20).map((text, index) => (index < 10 ? `${text}\n\n${handout}` : text));
  const { pairs, prints } = await compare(grader, [...texts, texts[0]!, handout], []);
  expect(pairs).toMatchObject([{ a: 0, b: 20 }]);
  expect(prints[21]!.omitted).toBe('common');
  const wholeLines = overlapOf(prints[0]!, prints[20]!).passages.reduce(
    (sum, { a }) => sum + a.to - a.from,
    0,
  );
  expect(wholeLines).toBeLessThan(45);
});

test('the starter makes no pair, and does not count towards the length', async () => {
  const starter = madeUpProgram('starter', 8);
  const texts = [0, 1].map((seed) => `${starter}\n\n${madeUpProgram(seed)}`);
  expect(await pairsIn(texts)).toEqual([[0, 1]]);
  expect(await pairsIn(texts, [starter])).toEqual([]);
  const mended = starter.replace('return total;', 'return total + 1;');
  const { prints } = await compare(grader, [mended, mended], [starter]);
  expect(prints.map(({ omitted }) => omitted)).toEqual(['too-short', 'too-short']);
});

test('equal short answers are too short to compare', async () => {
  const short = 'const depth = (n) => (n ? 1 + Math.max(depth(n.left), depth(n.right)) : 0);';
  const { pairs, prints } = await compare(grader, [short, short, '', ...classOf(10)], []);
  expect([pairs, prints.slice(0, 3).map(({ omitted }) => omitted)]).toEqual([[], Array(3).fill('too-short')]);
});

test('a source that was spread over files is found, and its passages name them', async () => {
  const [first, ...rest] = functionsOf('spread');
  const project = joinFiles([
    { path: 'solution.ts', text: `import './lib/rest';\n${first}` },
    { path: 'broken.ts', text: 'function (' },
    { path: 'lib/rest.ts', text: rest.join('\n\n') },
  ]);
  const { pairs, prints } = await compare(grader, [project, madeUpProgram('spread'), ...classOf(10)], []);
  expect(pairs).toMatchObject([{ a: 0, b: 1 }]);
  expect(overlapOf(prints[0]!, prints[1]!).passages).toEqual([
    { a: { file: 'solution.ts', from: 2, to: 10 }, b: { from: 1, to: 9 } },
    { a: { file: 'lib/rest.ts', from: 1, to: 19 }, b: { from: 11, to: 29 } },
  ]);
});

test('a source that crashes the parser, or does not parse, spoils no other', async () => {
  const program = madeUpProgram('kept');
  const bad = ['['.repeat(30_000) + ']'.repeat(30_000), 'function (', `x = 1${' + 1'.repeat(2000)}`];
  const { pairs, prints } = await compare(grader, [program, ...bad, disguised(program)], []);
  expect(prints.map(({ omitted }) => omitted)).toEqual([
    undefined,
    ...Array(3).fill('unreadable'),
    undefined,
  ]);
  expect(pairs).toMatchObject([{ a: 0, b: 4 }]);
});

test('too much code is refused before any is parsed', async () => {
  await expect(compare(grader, [' '.repeat(MAX_CHARACTERS), ' '], [])).rejects.toThrow('more than 32 MiB');
});
