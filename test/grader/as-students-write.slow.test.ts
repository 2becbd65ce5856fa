import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { projectOf } from '../../grader/parent/source/open-source.ts';
import { RIGHT, RIGHT_BODY, rightAfter, sharedGrader, version } from './closest-value.ts';

const grader = sharedGrader();
const grade = (source, exercise = version) => grader.grade(exercise, source);
const ACCEPTED = { verdict: 'accepted', score: 100 };
const STOPPED = 'Your try-out code stopped, which does not change the grade.';

describe('try-out code', () => {
  const trials = {
    throws: ['throw new Error("mine");', 'mine'],
    'calls what is not there': ['console.log(closestValue(makeTree([1]), 2));', 'makeTree'],
    overflows: ['const down = (n) => down(n + 1) + 1;\nconst depth = down(0);', 'calls deep'],
    loops: ['const root = new TreeNode(1);\nwhile (root) console.log(root.val);', 'too many steps'],
    'runs out of memory': ['const all = [];\nfor (;;) all.push(new Array(1e6).fill(1));', 'memory'],
    requires: ["const assert = require('assert');\nassert.ok(true);", '"assert"'],
    imports: ["import { TreeNode, build } from './tree';\nbuild([1]);", './tree'],
    'imports inside a function': ["export function main() { require('fs'); }\nmain();", '"fs"'],
    awaits: ['await Promise.resolve();', 'await'],
    'is a Jest test': ["test('it', () => expect(closestValue(null, 1)).toBe(null));", 'test is not defined'],
  };
  describe.each(['before', 'after'])('%s the answer', (place) => {
    test.each(Object.entries(trials))('%s, changes no grade and is told of', async (_name, [code, words]) => {
      const result = await grade(place === 'before' ? `${code}\n${RIGHT}` : `${RIGHT}\n${code}`);
      expect(result).toMatchObject(ACCEPTED);
      expect(result.output).toContain(STOPPED);
      expect(result.output).toContain(words);
    });
  });

  test('prints once, in a grade and in a run, and names the line where it stopped', async () => {
    const source = `console.log('one');\nnull.x;\n${RIGHT}`;
    const expected = new RegExp(`^one\\n${STOPPED} Line 2: TypeError[^\\n]*\\n$`);
    expect((await grade(source)).output).toMatch(expected);
    expect((await grader.run(version, source)).output).toMatch(expected);
  });

  test('leaves nothing behind in the variables of the answer', async () => {
    const answer = rightAfter('if (target === 1234.5) seen.add(1); if (seen.size > 0) return 0;');
    const source = `const seen = new Set();\n${answer}\nconst got = closestValue(null, 1234.5);\nconsole.log(got, seen.size);`;
    expect(await grade(source)).toMatchObject({ ...ACCEPTED, output: '0 1\n' });
  });

  test('that touches those variables is forgiven an endless loop too', async () => {
    const result = await grade(`let calls = 0;\n${rightAfter('calls++;')}\nwhile (true) calls++;`);
    expect(result).toMatchObject(ACCEPTED);
    expect(result.output).toContain(STOPPED);
  });

  test.each([
    ['throws', 'count(null.x);'],
    ['loops', 'for (;;) count();'],
    ['fails to build its input', 'const tree = makeTree([1]), other = 1\ncount(tree);count(tree.left)'],
    ['calls a method of its own node class', 'class TreeNode { static of() { throw 1; } }\nTreeNode.of();'],
  ])('that calls a helper with state, ahead of the answer, is forgiven when it %s', async (_name, code) => {
    const source = `let calls = 0;\nfunction count() { calls++; }\n${code}\n${rightAfter('count();')}`;
    const result = await grade(source);
    expect(result).toMatchObject(ACCEPTED);
    expect(result.output).toContain(STOPPED);
    expect((await grader.replay(version, source, version.groups[0].cases[0].input)).verdict).toBe('accepted');
  });

  test('in an imported file is left out as well', async () => {
    const files = {
      'main.ts': `import { one } from './one';\n${rightAfter('one();')}`,
      'one.ts': "import fs from 'fs';\nfs.readFileSync(0);\nexport const one = () => 1;",
    };
    expect(await grade(projectOf(files))).toMatchObject(ACCEPTED);
  });

  test.each([
    ['fills a table', 'const table = [];\nfor (let i = 0; i < 2; i++) table.push(i);', 'table[1]'],
    [
      'fills it through a function',
      'const table = [];\nfunction fill() { table[0] = 1; }\nfill();',
      'table[0]',
    ],
    ['fills it through an alias', 'const table = [];\nconst same = table;\nsame.push(1);', 'table[0]'],
    [
      'hands it on',
      'const table = [];\nconst put = (all) => all.push(1);\nconsole.log(put(table));',
      'table[0]',
    ],
    ['assigns later', 'let one;\nif (true) { one = 1; }', 'one'],
    ['assigns by a pattern', 'let one;\n[{ one }] = [{ one: 1 }];', 'one'],
    ['declares in a block', '{ var one = 1; }', 'one'],
    ['declares nothing', 'memo = new Map();\nmemo.set(0, 1);', 'memo.get(0)'],
    ['extends a built-in', 'Array.prototype.one = () => 1;', '[].one()'],
    ['extends it by an alias', 'const proto = Array.prototype;\nproto.one = 1;', '[].one'],
    ['extends it by reflection', 'Object.assign(Math, { one: 1 });', 'Math.one'],
    ['extends the node class', 'TreeNode.prototype.one = 1;', 'new TreeNode().one'],
    ['sets a global', 'globalThis.one = 1;', 'one'],
    ['mixes into a class', 'class Box {}\nconst mix = (type) => { type.one = 1; };\nmix(Box);', 'Box.one'],
    [
      'calls a static method',
      'class Box { static all = []; static add() { this.all.push(1); } }\nBox.add();',
      'Box.all[0]',
    ],
    ['sets up a class', 'class Box { static setUp() { this.one = 1; } }\nBox.setUp();', 'Box.one'],
    ['has a static block', 'let one;\nclass Setup { static { one = 1; } }', 'one'],
    ['sets a field of the answer', 'closestValue.one = 1;', 'closestValue.one'],
    [
      'fills a field of the answer',
      'closestValue.all = [];\nclosestValue.all.push(1);',
      'closestValue.all[0]',
    ],
    [
      'gives a helper a field',
      'function help() {}\nconst mark = (f) => { f.one = 1; };\nmark(help);',
      'help.one',
    ],
    [
      'extends a class by an alias',
      'class Box {}\nconst Same = Box;\nSame.prototype.one = 1;',
      'new Box().one',
    ],
    ['extends classes in a loop', 'class Box {}\nfor (const type of [Box]) type.one = 1;', 'Box.one'],
    ['mixes into the node class', '((type) => { type.prototype.one = 1; })(TreeNode);', 'new TreeNode().one'],
    ['mixes into a built-in', '((type) => { type.prototype.one = 1; })(Array);', '[].one'],
    ["extends a value's prototype", 'Object.getPrototypeOf([]).one = 1;', '[].one'],
    ['is handed the globals', '(function (root) { root.one = 1; })(globalThis);', 'one'],
    ['sets a global by this', 'this.one = 1;', 'one'],
    ['is handed the exports', '(function (all) { all.one = 1; })(module.exports);', 'exports.one'],
    ['assigns ahead of a trial', 'let one;\ntry { one = 1; closestValue(null, 1); } catch {}', 'one'],
    ['runs a function at once', 'let one;\n(() => { one = 1; })();', 'one'],
    ['calls a closure', 'let one;\nconst setUp = (() => () => { one = 1; })();\nsetUp();', 'one'],
  ])('is not code that %s', async (_name, code, one) => {
    const answer = rightAfter(`if (${one} !== 1) return 0.5;`);
    expect(await grade(`${answer}\n${code}`)).toMatchObject(ACCEPTED);
  });
});

describe("LeetCode's habits", () => {
  const body = RIGHT_BODY.replaceAll('closestValue(', 'this.closestValue(');
  test.each([
    ['a method', `class Solution { closestValue(root, target) {${body}} }`],
    ['a static method', `export default class Solution { static closestValue(root, target) {${body}} }`],
    ['a field', `export class Solution { closestValue = (root, target) => {${body}}; }`],
    [
      'a new instance for each call',
      `class Solution { calls = 0; closestValue(r, t) { return this.calls++ ? 0.5 : inner(r, t); } }
      ${RIGHT.replaceAll('closestValue', 'inner')}\nconsole.log(new Solution().closestValue(null, 1));`,
    ],
  ])('class Solution with %s', async (_name, source) => {
    expect(await grade(source)).toMatchObject(ACCEPTED);
  });

  test('class Solution without the method is told what is missing', async () => {
    expect((await grade('class Solution { closest() {} }')).verdict).toBe('missing-function');
  });

  test.each([
    ['', 'new Queue([1, 2]).dequeue()'],
    ['', 'new Deque([2, 1]).popBack()'],
    ['', 'new PriorityQueue((a, b) => a - b).enqueue(2).enqueue(1).dequeue()'],
    ['', 'MinPriorityQueue.fromArray([3, 1]).front() * MaxPriorityQueue.fromArray([0, 1]).front()'],
    ['', '_.min(_.cloneDeep(_.range(1, 3)))'],
    ["import lo, { sum } from 'lodash';", 'sum(lo.times(1, () => 1))'],
    ["import * as _ from 'lodash';", '_([1]).map((x) => x).first()'],
    ["const { Queue: Line } = require('@datastructures-js/queue');", 'new Line([1]).front()'],
    ['class Queue { one = 1; }', 'new Queue().one'],
    ['for (_ of [1]);', '_'],
  ])('%s %s', async (opening, one) => {
    const source = `${opening}\nconst one = ${one};\n${rightAfter('if (one !== 1) return 0.5;')}`;
    expect(await grade(source)).toMatchObject(ACCEPTED);
  });

  test("a library's work is counted, and its errors point at the student's line", async () => {
    expect((await grade(rightAfter('_.times(1e6);'))).verdict).toBe('step-limit');
    const result = await grade('function closestValue() {\n  return new PriorityQueue();\n}');
    expect(result).toMatchObject({ verdict: 'runtime-error', location: { line: 2 } });
  });

  test('an exercise about building one forbids them', async () => {
    const source =
      '// mine\nconst Real = require("@datastructures-js/deque").Deque;\nclass Deque extends Real {}';
    const result = await grade(source, readBundledVersion('deque'));
    expect(result).toMatchObject({ verdict: 'rule-broken', score: 0, location: { line: 2 } });
    expect(result.message).toBe('@datastructures-js/deque may not be used in this exercise.');
  });

  test('an author may forbid them, which try-out code does not break', async () => {
    const files = {
      ...version.files,
      'exercise.ts': version.files['exercise.ts'].replace('title:', 'libraries: false, title:'),
    };
    const strict = await grader.build({ slug: version.slug, files });
    expect((await grade(rightAfter('new Queue();'), strict)).message).toBe(
      'Queue may not be used in this exercise.',
    );
    expect(await grade(`${RIGHT}\nconsole.log(_.range(2));`, strict)).toMatchObject(ACCEPTED);
  });

  test('a slip in such code gets its line', async () => {
    const source = `class Solution {
      maxDepth(root) {
        if (!root) return 0;
        return 2 + _.max([this.maxDepth(root.left), this.maxDepth(root.right)]);
      }
    }
    while (true);`;
    const exercise = readBundledVersion('max-depth');
    const { diagnosis } = await grader.explain(exercise, source, await grade(source, exercise));
    expect(diagnosis.line).toBe(4);
  });
});

describe('pasted text', () => {
  const numbered = RIGHT.split('\n').map((line, index) => `${index + 1}${line}`);
  test.each([
    ['a fence', `\`\`\`ts\n${RIGHT}\n\`\`\``],
    ['only the closing fence', `${RIGHT}\n\`\`\``],
    [
      'a whole answer',
      `Here's my \`code\`:\n\n\`\`\`\n${RIGHT}\n\`\`\`\nIt prints:\n\`\`\`text\n1 2 }\n\`\`\`\nIt's O(h).`,
    ],
    ['code beside a fence', `const one = 1;\n~~~js\n${rightAfter('one;')}\n~~~`],
    ['a fence in a comment', `/*\n\`\`\`\nexample\n\`\`\`\n*/\n${RIGHT}`],
    ['a banner in a template', `const banner = \`\n~~~ Results ~~~\n\`;\n${RIGHT}`],
    ['a fence after a path with a star', `\`\`\`ts\n// src/*.ts\n${RIGHT}\n\`\`\``],
    ['a stray backtick in the prose', `Mind the \` sign:\n\`\`\`ts\n${RIGHT}\n\`\`\``],
    ['the buttons of a code block', `typescript\nCopy code\n${RIGHT}`],
    ['line numbers', numbered.join('\n')],
    ['invisible characters', `\u200e${RIGHT.replace('root', 'ro\u200bo\u200dt\u00ad')}`],
    [
      'an invisible character in a string',
      `\u200e${rightAfter("if ('\u200b'.length + `\u200b`.length !== 2) return 0.5;")}`,
    ],
  ])('is read with %s', async (_name, source) => {
    expect(await grade(source)).toMatchObject({ ...ACCEPTED, output: '' });
  });

  test('is compared with other code as the code that it holds', async () => {
    const [plain, fenced] = await grader.tokenize([`\n${RIGHT}`, `\`\`\`ts\n${RIGHT}\n\`\`\``]);
    expect(plain.codes.length).toBeGreaterThan(20);
    expect(fenced).toEqual(plain);
  });

  test('keeps its line numbers', async () => {
    const result = await grade('Try this:\r\n```ts\r\nfunction closestValue() {\r\n  null.x;\r\n}\r\n```');
    expect(result).toMatchObject({ verdict: 'runtime-error', location: { line: 4 } });
  });

  test.each([
    ['const a = “b”;', /“ is a curly quote.*word processor.*Type "/],
    ['let a = 2 – 1;', /– is a typographic dash/],
    ['let a = f（1);', /full-width.*Type \(/],
    ['{\\rtf1\\ansi let a = 1;\\\n}', /rich text.*plain text/],
    ['<!DOCTYPE html>\n<html></html>', /web page/],
    ['if (1 &lt; 2) {}', /&lt; is HTML/],
    ['Const a = 1;', /Const must be written const/],
    ['Here is the solution you asked for:', /reads like a sentence/],
    ['const a = 1;\n\nconst a = 2;', /line 1 and on line 3/],
  ])('names the cause in %s', async (opening, words) => {
    const result = await grade(`${opening}\n${RIGHT}`);
    expect(result.verdict).toBe('compile-error');
    expect(result.message).toMatch(words);
  });
});
