import { RIGHT, RIGHT_BODY, rightAfter, sharedGrader, version } from './closest-value.ts';

const grader = sharedGrader();
const grade = (source) => grader.grade(version, source);
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

test.each(
  Object.entries({
    'no export': RIGHT,
    export: `export ${RIGHT}`,
    'export default': `export default ${RIGHT}`,
    'an anonymous default': `export default function (root, target) {${RIGHT_BODY}}`,
    'a default arrow': `export default (root, target) => {${RIGHT_BODY}}`,
    'a default by name': `${RIGHT}\nexport default closestValue;`,
    'an export list': `${RIGHT}\nexport { closestValue };`,
    'an export under another name': `function mine(root, target) {${RIGHT_BODY}}\nexport { mine as closestValue };`,
    'an empty export': `${RIGHT}\nexport {};`,
    'module.exports': `${RIGHT}\nmodule.exports = { closestValue };`,
    'module.exports alone': `module.exports = function (root, target) {${RIGHT_BODY}};`,
    'exports.name': `exports.closestValue = (root, target) => {${RIGHT_BODY}};`,
    'export =': `${RIGHT}\nexport = closestValue;`,
    'a const arrow': `const closestValue = (root: TreeNode | null, target: number) => {${RIGHT_BODY}};`,
    'a var function': `var closestValue = function (root, target) {${RIGHT_BODY}};`,
    'the class commented out': `/**\n * class TreeNode {\n *   val: number\n * }\n */\n${RIGHT}`,
    'the class declared again': `class TreeNode { constructor(public val = 0, public left: TreeNode | null = null, public right = null) {} }\n${RIGHT}`,
    'an interface of that name': `interface TreeNode { val: number }\ntype Tree = TreeNode | null;\n${RIGHT}`,
    'instanceof and methods of its own class': `class TreeNode { isLeaf() { return !this.left && !this.right; } }
      ${rightAfter('if (!(root instanceof TreeNode)) return null; if (root.isLeaf()) return root.val;')}`,
    'an import of the class': `import { TreeNode } from './tree-node';\n${rightAfter('new TreeNode(1);')}`,
    'an import of the class, renamed': `import { TreeNode as T } from '../x.js';\n${rightAfter('new T(1);')}`,
    'a default import of the class': `import TreeNode from 'leetcode';\n${rightAfter('new TreeNode(1);')}`,
    'an import of the class, declared again': `import { TreeNode } from './a';\nclass TreeNode {}\n${RIGHT}`,
    'imports of types': `import type { A } from 'a';\nimport { type B } from 'b';\nimport { Maybe } from 'c';\nlet x: Maybe<A, B>;\n${RIGHT}`,
    'imports that nothing uses': `import fs from 'node:fs';\nimport * as os from 'os';\nimport './setup';\n${RIGHT}`,
    'a require of the class': `const { TreeNode } = require('./tree');\n${rightAfter('new TreeNode();')}`,
    'the function twice': `function closestValue() { return 0; }\n${RIGHT}`,
    'the function exported twice': `export function closestValue() { return 0; }\nexport ${RIGHT}`,
    overloads: `function closestValue(root: null, target: number): null;\n${RIGHT}`,
    'try-out code': `${RIGHT}\nconst tree = new TreeNode(1, new TreeNode(2));\nconsole.log(closestValue(tree, 2), performance.now());`,
    'try-out code that throws': `${RIGHT}\nconsole.log(closestValue(makeTree([1, 2]), 2));`,
    'a main guard': `${RIGHT}\nif (require.main === module) console.log(1);`,
    'enums, generics and namespaces': `enum Side { Left }\nconst enum C { A = 2 }\nnamespace N { export const id = <T,>(x: T): T => x; }\n${rightAfter('N.id<number>(Side.Left + C.A);')}`,
    'private fields and statics': `class Box { #v = 1; static n = 0; static { Box.n = 2; } y = this.#v; get v() { return this.#v; } }\n${rightAfter('if (new Box().v + Box.n !== 3) return 0;')}`,
    'type errors': `const n: number = 'text'; type A = 1; type A = 2; function f(a?: number, b: Missing) {}\n${RIGHT}`,
    'an undeclared variable': rightAfter('for (i = 0; i < 2; i++);'),
    'use strict and a hashbang': `#!/usr/bin/env node\n'use strict';\n${RIGHT}`,
    'labels, switches and bare catches': rightAfter(
      'a: for (;;) { do { switch (1) { case 1: try { throw 1 } catch { break a } finally {} } } while (0) } try { null.x } catch ({ message }) {}',
    ),
    'generators and destructuring': `function* one({ a = [1].length } = {}) { const x = yield; yield* [a]; return; }\n${rightAfter('if ([...one()][1] !== 1) return 0;')}`,
    'nodes as plain objects': rightAfter(
      "if (root && !root.left && !root.right && JSON.stringify({ ...root }) !== JSON.stringify(structuredClone(root))) return 'differs';",
    ),
    'a helper added to a built-in for good': `Object.defineProperty(Array.prototype, 'last', { get() { return 1; } });\n${RIGHT}`,
    'a negative zero': `function inner(root, target) {${RIGHT_BODY}}\nconst closestValue = (r, t) => (inner(r, t) === 0 ? -0 : inner(r, t));`,
    'a comment at the very end': `${RIGHT} // done`,
    'no-break spaces and CRLF': RIGHT.replaceAll('  ', '\u00a0\u00a0').replaceAll('\n', '\r\n'),
    'a byte-order mark': Buffer.from(`\uFEFF${RIGHT}`),
    'UTF-16': Buffer.from(`\uFEFF${RIGHT}`, 'utf16le'),
    'UTF-16, big end first': utf16be(`\uFEFF${RIGHT}`),
    'UTF-16 without a mark': Buffer.from(RIGHT, 'utf16le'),
    'UTF-8 with one stray byte': Buffer.concat([
      Buffer.from('// \xff\n', 'latin1'),
      Buffer.from(rightAfter("if ('é€'.length !== 2) return 0;")),
    ]),
    'Windows-1252': Buffer.from(
      `// \x93caf\xe9\x94\n\xa0${rightAfter("if ('\x80' !== '\\u20ac') return 0;")}`,
      'latin1',
    ),
  }),
)('accepts %s', async (_name, source) => {
  expect(await grade(source)).toMatchObject({ message: 'All tests pass.', verdict: 'accepted', score: 100 });
});

test.each([
  ["import used from 'node:fs';", 'node:fs'],
  ["import { Queue as used } from 'queues';", 'Queue from "queues"'],
  ["import * as used from 'os';", '"os"'],
  ["const used = require('fs');", '"fs"'],
  ["const used = import('net');", '"net"'],
  ["export * from './more';", './more'],
])('refuses %s by name, where the answer uses it', async (line, name) => {
  const result = await grade(`// first\n${line}\n${rightAfter('used;')}`);
  expect(result).toMatchObject({ verdict: 'compile-error', score: 0, location: { line: 2 } });
  expect(result.message).toContain(name);
});

test('names the function wanted and those found', async () => {
  const result = await grade(
    'export default function closest() {}\nconst helper = () => 1;\nconst size = 3;',
  );
  expect(result.verdict).toBe('missing-function');
  expect(result.message).toMatch(/closestValue.*Found: closest, helper\.$/);
  expect((await grade('')).verdict).toBe('missing-function');
});

test('says that undefined is not null', async () => {
  const result = await grade(rightAfter('if (!root) return;'));
  expect(result.verdict).toBe('wrong-answer');
  expect(result.message).toContain('undefined, where null is expected');
});

test.each([
  ['a syntax error', 'type Größe = "é😀"; let x = ;', 'compile-error', 29],
  ['a null dereference', 'const é: number = (root as any).nope.val;', 'runtime-error', 38],
  ['a thrown error', 'if (<number>1) throw new Error("no");', 'runtime-error', 22],
  ['a thrown string', 'if (1 as number) throw "no";', 'runtime-error', 18],
  ['an unknown name', 'const x: Array<number> = missing;', 'runtime-error', 26],
  ['an endless loop', 'let i: number = 0; while (true) i++;', 'step-limit', 20],
  ['an invalid pattern', 'const r: RegExp = /(/;', 'compile-error', 19],
])('points at the TypeScript of %s', async (_name, line, verdict, column) => {
  const source = `interface A {\r\n  a: 1;\r\n}\r\nenum E { a, b }\r\nfunction closestValue(root: TreeNode): number {\r\n${line}\r\n}`;
  expect(await grade(source)).toMatchObject({ verdict, location: { line: 6, column } });
});

test('gives credit by group, and takes the verdict of the first that fails', async () => {
  const result = await grade(rightAfter('if (target < -1e9) return 0; if (target === 17.5) throw 1;'));
  expect(result.groups.filter(({ score }) => score === 0)).toMatchObject([
    { name: 'ordinary trees', verdict: 'wrong-answer' },
    { name: 'large trees', verdict: 'runtime-error' },
  ]);
  expect(result).toMatchObject({ verdict: 'wrong-answer', score: 65, maxScore: 100 });
});

test('catches state that leaks between calls, and shows both', async () => {
  const source = `let best = null;\n${RIGHT.replace('let best = null;', 'if (!root) return null;')}`;
  const result = await grade(source);
  const { counterexample } = await grader.explain(version, source, result);
  expect(result.verdict).toBe('wrong-answer');
  expect(counterexample.earlierCalls).toHaveLength(1);
  expect(counterexample.message).toContain('only after an earlier call');
  expect((await grader.run(version, source, counterexample.input)).verdict).toBe('accepted');
});

test.each([
  ['a field set', 'if (root) root.seen = true;', 'was given a field "seen"'],
  [
    'links swapped',
    'if (root) [root.left, root.right] = [root.right, root.left];',
    'the left of node 5 was changed',
  ],
])('catches a changed input: %s', async (_name, code, words) => {
  expect((await grade(rightAfter(code))).message).toContain(words);
});
