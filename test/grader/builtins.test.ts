import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { sharedGrader } from './closest-value.ts';

const grader = sharedGrader();

/** `f(n)` returns n. The budget allows a few steps for each of 1,000 turns, and not a pass over 1,000 items in each. */
function counting(files = {}) {
  const definition = `import { functionExercise, t } from 'treegrade/kit';
    export default functionExercise({ title: 'T', topic: 'T', difficulty: 'easy', name: 'f',
      parameters: { n: t.integer() }, returns: t.integer(), generate: (random, n) => ({ n }),
      budgets: { steps: ({ n }) => 100 + 10 * n },
      groups: [
        { name: 'examples', points: 10, cases: 'examples' },
        { name: 'budgeted', points: 30, hidden: false, budgeted: true, cases: [{ n: 1000 }] },
        { name: 'unbudgeted', points: 60, cases: [{ n: 1000 }] },
      ] });`;
  return {
    slug: 'counting',
    files: {
      'exercise.ts': definition,
      'solution.ts': 'const f = (n) => n;',
      'starter.ts': 'const f = (n) => 0;',
      'statement.md': '```example\nn = 2\n=> 2\n```\n',
      ...files,
    },
  };
}

const eachTurn = (work) => `function f(n) {
  let a = Array(n).fill(1), s = 'a'.repeat(n), m = new Map(a.map((_, i) => [i, i])), o = { ...a }, t = new Int8Array(n);
  for (let i = 0; i < n; i++) { ${work}; }
  return n;
}`;

let version;
beforeAll(async () => {
  version = await grader.build(counting());
});

test.each([
  'a.indexOf(2)',
  'a.includes(2)',
  'a.lastIndexOf(2)',
  'a.splice(1, 1, 1)',
  'a.unshift(a.pop())',
  'a = a.slice()',
  'a.sort()',
  'a.copyWithin(0, 1)',
  'a.findIndex(Object.is.bind(null, 2))',
  'Math.max(...a)',
  'Math.max.apply(null, a)',
  '[...m.keys()][0]',
  'Array.from(m.keys())[0]',
  'm.keys().toArray()',
  'new Map(m)',
  'const [first, ...rest] = a',
  'let rest; [, ...rest] = a',
  'Object.keys(o)[0]',
  'o = { ...o }',
  't.indexOf(2)',
  's.includes("b")',
  's.split(",")',
  '/b/.test(s)',
  's.match(/a{50}/g)',
])('%s in each turn costs the budgeted group alone', async (work) => {
  const { verdict, score } = await grader.grade(version, eachTurn(work));
  expect({ verdict, score }).toEqual({ verdict: 'step-limit', score: 70 });
});

test.each([
  'a.push(a.shift())',
  'a.push(...a.splice(0, 1))',
  'a.push(a.splice(-1)[0])',
  'a.includes(1)',
  's.indexOf("a", i)',
  '/^b/.test(s)',
  's = s.slice(1)',
  'm.delete(m.keys().next().value); m.set(-i, i)',
  '[a[0], a[1]] = [a[1], a[0]]',
])('%s in each turn stays cheap', async (work) => {
  expect((await grader.grade(version, eachTurn(work))).score).toBe(100);
});

test('the message names the built-in and its line', async () => {
  const { message, location } = await grader.grade(version, eachTurn('a.indexOf(2)'));
  expect([message, location.line]).toEqual([expect.stringContaining('Here `indexOf` costs a step'), 3]);
});

test('an answer near its budget is not pushed over by a few built-ins, nor by a table made while it loads', async () => {
  const source = `const table = Array(1e6).fill(0);
    function f(n) { for (let i = 0; i < 9 * n; i++) [i].slice(); return n; }`;
  expect((await grader.grade(version, source)).score).toBe(100);
});

test('recursion through a built-in still goes as deep as the limit', async () => {
  const source = `const down = (d) => d && [d - 1].forEach(down); const f = (n) => (down(9900), n);`;
  const { groups } = await grader.grade(version, source);
  expect(groups.map(({ verdict }) => verdict)).toEqual(['accepted', 'accepted', 'accepted']);
});

test("an exercise's own right answers keep passing, however much they use built-ins", async () => {
  const source = eachTurn('a.indexOf(2)');
  const lenient = await grader.build(counting({ 'alternatives/scans.ts': source }));
  expect((await grader.grade(lenient, source)).score).toBe(100);
});

test('a version that was stored without the allowance grades as it did', async () => {
  const stored = JSON.parse(
    JSON.stringify(version, (key, value) => (key === 'freeItems' ? undefined : value)),
  );
  expect((await grader.grade(stored, eachTurn('a.indexOf(2)'))).score).toBe(100);
});

test("a regular expression does not get round trie-autocomplete's budget", async () => {
  const source = `class Autocomplete {
    text = ' '; counts = new Map();
    add(word) { if (!this.counts.has(word)) this.text += word + ' '; this.counts.set(word, (this.counts.get(word) ?? 0) + 1); }
    suggest(prefix, k) {
      const words = (this.text.match(new RegExp('(?<= )' + prefix + '\\\\w*', 'g')) ?? []).filter(Boolean);
      return words.sort().sort((a, b) => this.counts.get(b) - this.counts.get(a)).slice(0, k);
    }
  }`;
  const { groups } = await grader.grade(readBundledVersion('trie-autocomplete'), source);
  expect(groups.filter(({ score }) => score === 0).map(({ name }) => name)).toEqual([
    'quick among many words',
  ]);
});
