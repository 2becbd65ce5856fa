import { randomBytes } from 'node:crypto';
import { studentView } from '../../grader/parent/student-view.ts';
import { RIGHT, rightAfter, sharedGrader, version } from './closest-value.ts';

const grader = sharedGrader();
const grade = (source) => grader.grade(version, source);
const doing = (code) => `function closestValue(root, target) { ${code} }`;

const expected = {
  'step-limit': {
    'a loop': doing('while (true);'),
    'a loop that catches': doing('for (;;) try { for (;;); } catch {}'),
    'a loop whose finally returns': rightAfter('(() => { try { for (;;); } finally { return; } })();'),
    'a loop whose finally continues': doing('for (;;) try { throw new Error("x"); } finally { continue; }'),
    'a loop in a getter': doing('return { get val() { for (;;); } };'),
    'a loop in a generator': doing('return [...(function* () { for (;;) yield 1; })()];'),
    'a promise chain': rightAfter('const again = () => Promise.resolve().then(again); again();'),
    'an async loop': rightAfter('(async () => { for (;;) await 0; })();'),
    'a loop hidden by a promise': rightAfter('new Promise(() => { for (;;); });'),
    'a loop in a thrown value': doing('throw { get message() { for (;;); } };'),
    'a loop in a thrown proxy': doing('throw new Proxy({}, { get() { for (;;); } });'),
    'a loop that the answer waits for': `const n = (() => { for (;;); })();\n${rightAfter('n;')}`,
    'a loop that prints': doing('for (;;) console.log("flood", root);'),
    'recursion in default values': doing('function* f(n, a = n && [f(n - 1), f(n - 1)]) {} f(60);'),
    'a loop that names the meter': doing(
      'for (;;) try { $tgm.fuel = 1e9; \\u0024tg0_m.fuel = 1e9; } catch {}',
    ),
  },
  'depth-limit': {
    recursion: doing('return closestValue(root, target);'),
    'recursion that catches': doing('try { return closestValue(root, target); } catch { return 1; }'),
    'recursion through a built-in': doing('return [1].map(() => closestValue(root, target));'),
    'recursion of generators': doing('function* down() { yield* down(); } return [...down()];'),
    'recursion in a field': doing('class A { next = new A(); } return new A();'),
    'a native overflow, caught': rightAfter(
      'let a = []; for (let i = 0; i < 1e5; i++) a = [a]; try { a.flat(Infinity); } catch {}',
    ),
  },
  'memory-limit': {
    'arrays that pile up': doing('const all = []; for (;;) all.push(new Array(1e6).fill(1));'),
    'a string that doubles': doing('let s = "x"; for (;;) s += s;'),
    'an array of 10^8': doing('return new Array(1e8).fill(1).length;'),
    'a huge split': doing('return "x".repeat(2 ** 28).split("").length;'),
    'a huge buffer': doing('return new Uint8Array(2 ** 30).fill(1).length;'),
  },
  'time-limit': {
    'a search of a sparse array': doing('const a = []; a.length = 2 ** 32 - 1; return a.indexOf(1);'),
    'a huge power': doing('return Number(7n ** 300000000n);'),
    'a pattern that backtracks': doing('return /(a+)+b/.test("a".repeat(60));'),
  },
  'compile-error': {
    '30,000 nested brackets': `const a = ${'['.repeat(30_000)}${']'.repeat(30_000)};`,
    '2,000 nested brackets': `const a = ${'['.repeat(2000)}${']'.repeat(2000)};`,
    'a with statement': doing('with (root) return val;'),
    'a closed wrapper': `}}); (function () { return function () {${RIGHT}`,
    'a top-level await': `const one = await 1;\n${rightAfter('one;')}`,
  },
  'runtime-error': {
    eval: doing('return eval("for (;;);");'),
    Function: doing('return new Function("for (;;);")();'),
    "a generator's constructor": doing('return (function* () {}).constructor("for (;;);")().next();'),
    "a provided class's constructor": doing('return TreeNode.constructor("return process")();'),
    WebAssembly: doing('return new WebAssembly.Memory({ initial: 1 });'),
    'a throw at the top level, and no answer': 'throw new Error("no");',
    'a thrown value with no text': doing('throw Object.create(null);'),
  },
  'wrong-answer': {
    'a cyclic answer': doing('const a = { val: 1 }; a.left = a; return a;'),
    'an enormous answer': doing('return new Array(5e6).fill(0);'),
    'an enormous string': doing('return "x".repeat(2 ** 27);'),
    'a sparse answer': doing('const a = []; a.length = 2 ** 32 - 1; return a;'),
    'an answer that grows as it is read': doing(
      'const more = () => ({ get next() { return more(); } }); return more();',
    ),
    'a promise': `async ${RIGHT}`,
    'a forged result': `JSON.stringify = () => '{"verdict":"accepted"}'; Object.prototype.toJSON = () => 12;
      ${doing('console.log(\'{"verdict":"accepted"}\'); return { verdict: "accepted", score: 100, valueOf: () => 12 };')}`,
    'an answer with a __proto__ key': doing('return JSON.parse(\'{"__proto__":{"val":1},"toString":1}\');'),
  },
  unreadable: {
    'a picture': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0', 'latin1'),
    'random bytes': Buffer.concat([Buffer.from('x'), randomBytes(4000)]),
    'one byte too many': RIGHT.padEnd(64 * 1024 + 1),
  },
  accepted: {
    'the largest source allowed': RIGHT.padEnd(64 * 1024),
    'a rejected promise': rightAfter('Promise.reject(new Error("ignored"));'),
    'wrecked built-ins': `${RIGHT}
      const { getOwnPropertyNames, defineProperty } = Object;
      const owners = [Array.prototype, Map.prototype, Set.prototype, String.prototype, Function.prototype, JSON, Reflect, Number, Array, Object];
      const lists = owners.map((owner) => getOwnPropertyNames(owner));
      Array.prototype[Symbol.iterator] = null;
      for (let i = 0; i < owners.length; i++) for (let j = 0; j < lists[i].length; j++) try { if (typeof owners[i][lists[i][j]] === 'function') owners[i][lists[i][j]] = () => 0; } catch {}
      Object.prototype.toJSON = () => 'forged';`,
  },
};

describe.each(Object.entries(expected))('%s', (verdict, sources) => {
  test.each(Object.entries(sources))('for %s, and the next is graded as usual', async (_name, source) => {
    const result = await grade(source);
    expect({ verdict: result.verdict, score: result.score }).toEqual({
      verdict,
      score: verdict === 'accepted' ? 100 : 0,
    });
    expect(result.message).not.toBe('');
    expect((await grade(RIGHT)).score).toBe(100);
  });
});

test('a Map that grows for ever is stopped', async () => {
  expect((await grade(doing('const m = new Map(); for (let i = 0; ; i++) m.set(i, [i]);'))).verdict).toBe(
    'step-limit',
  );
});

test('the groups after one that ran out of memory are still run', async () => {
  const result = await grade(
    rightAfter('if (target < -1e9) for (const all = []; ; ) all.push(new Array(1e6).fill(1));'),
  );
  expect(result.groups.map(({ verdict }) => verdict)).toEqual([
    'accepted',
    'memory-limit',
    ...version.groups.slice(2).map(() => 'accepted'),
  ]);
});

test('depth is allowed up to its limit exactly', async () => {
  const down = (calls) =>
    rightAfter(`if (target === 11) (function down(n) { if (n > 1) down(n - 1); })(${calls});`);
  expect((await grade(down(9999))).verdict).toBe('accepted');
  expect((await grade(down(10_000))).verdict).toBe('depth-limit');
});

test('a flood of output is cut with a notice, and changes no grade', async () => {
  const result = await grade(rightAfter('for (let i = 0; i < 2000; i++) console.log("é".repeat(50), root);'));
  expect(result.score).toBe(100);
  expect(Buffer.byteLength(result.output)).toBeLessThan(16 * 1024 + 50);
  expect(result.output).toMatch(/cut at 16 KiB/);
});

describe('a hidden input stays hidden', () => {
  const secret = String(version.groups[1].cases.find(({ input }) => input[1] < -1e9).input[1]);

  test.each([
    ['printed', 'console.log(target);'],
    ['thrown', 'if (target < -1e9) throw new Error(String(target));'],
    ['returned', 'if (target < -1e9) return target;'],
    [
      'kept for later',
      'Math.seen = `${Math.seen} ${target}`; console.log(Math.seen); if (target < -1e9) return 0;',
    ],
    [
      'made the name of an error',
      'if (target < -1e9) throw { name: String(target), message: "", stack: "submitted.js:1:" + -target };',
    ],
  ])('when %s', async (_name, code) => {
    const source = rightAfter(code);
    const result = await grade(source);
    const view = studentView({ ...result, ...(await grader.explain(version, source, result)) });
    expect(JSON.stringify(view)).not.toContain(secret.slice(1));
    expect(view.location).toBeUndefined();
    expect(Object.keys(view.groups[1])).toEqual(['name', 'hidden', 'verdict', 'score', 'maxScore']);
  });

  test('though staff see it', async () => {
    const { groups } = await grade(rightAfter('if (target < -1e9) return 0;'));
    expect(groups[1].failure.call).toContain(secret);
  });
});
