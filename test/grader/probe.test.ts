import { SandboxPool } from '../../grader/parent/execution/pool.ts';
import { probe } from '../../grader/parent/feedback/probe.ts';
import { rightAfter, version } from './closest-value.ts';

const pool = new SandboxPool(1);
afterAll(() => pool.close());
const lane = { pool, priority: 'feedback' };

const probed = (code) =>
  probe(
    { lanes: { answers: lane, author: lane }, version, text: rightAfter(code) },
    version.groups[0].cases.slice(0, 1),
  );

test.each([
  ['const none = null; console.log(none?.a.b.c, none?.a().b, (none ?? [7])[0]);', 'undefined undefined 7'],
  [
    'const box = { Kind: class { n = 1; get() { return this.n; } } }; console.log(new box.Kind().get());',
    '1',
  ],
  [
    'class A { m() { return 2; } } class B extends A { #k = 3; m() { return super.m() * this.#k; } } console.log(new B().m());',
    '6',
  ],
  [
    'const o = { a: 1, b: 2 }; [o.a, o.b] = [o.b, o.a]; o.a++; delete o.b; console.log(o.a, o.b);',
    '3 undefined',
  ],
  ['let n = 0; a: b: for (;;) { do if (++n < 3) continue a; else break b; while (n); } console.log(n);', '3'],
  ['if (root) for (var i = 0; i < 2; i++) for (const k in [0]); else; console.log(i);', '2'],
  ['function* g({ k }, ...r) { yield* r; yield k; } console.log(...g({ k: 1 }, 2));', '2 1'],
  ['const set = (x) => (x = x + 1); const make = (y) => () => y; console.log(set(1), make(4)());', '2 4'],
])('watching changes nothing in: %s', async (code, printed) => {
  expect((await probed(code)).output).toBe(`${printed}\n`);
});

test.each([
  ['if (root.val < target && root !== null);', []],
  ['if (root < target);', ['orders an object']],
  ['if ({} === {});', ['equates an object']],
  ['const one = () => 1; one();', ['loses a result']],
  ['[0].map((k) => { if (k) return 1; });', ['loses a result']],
  ['target = target;', ['assigns in vain']],
  ['Math.max(...[]);', ['goes through nothing']],
])('%s shows the signs %j', async (code, signs) => {
  expect((await probed(code)).seen.signs).toEqual(signs);
});
