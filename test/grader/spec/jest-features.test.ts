import { stripVTControlCharacters } from 'node:util';
import { jest } from '@jest/globals';
import { Grader } from '../../../grader/parent/grader.ts';
import { specExercise } from './stack-exercise.ts';

const grader = new Grader({ jobs: 1 });
afterAll(() => grader.close());

const IMPORT = `import { twice } from './twice';\n`;
const TWICE = 'export const twice = (work) => [work(1), work(2)];';
const ONCE = 'export const twice = (work) => [work(1)];';

/** The titles of the tests, which the reference must pass and the wrong code must fail. */
async function titlesOf(spec, right = TWICE, wrong = ONCE) {
  const version = await grader.build(specExercise(spec, right));
  expect((await grader.grade(version, right)).message).toBe('All tests pass.');
  const { groups, score } = await grader.grade(version, wrong);
  expect(score).toBe(0);
  return groups.map(({ name }) => name);
}

test.each([
  ['jest.fn', `() => { const f = jest.fn(); twice(f); expect(f).toHaveBeenNthCalledWith(2, 2); }`],
  [
    'a spy on a built-in',
    `() => { jest.spyOn(Math, 'random').mockReturnValue(0); expect(twice(Math.random)).toEqual([0, 0]); }`,
  ],
  [
    'a spy on the console',
    `() => { const log = jest.spyOn(console, 'log'); twice(console.log); expect(log).toHaveBeenCalledTimes(2); }`,
  ],
  [
    'asymmetric matchers',
    `() => expect(twice(String)).toEqual([expect.any(String), expect.stringMatching(/2/)])`,
  ],
  [
    'the names that matchers had in Jest 29',
    `() => { const f = jest.fn(); expect(() => twice(f)).not.toThrowError(); expect(f).lastCalledWith({ toReturn: 2 }.toReturn); }`,
  ],
  ['await', `async () => expect(await Promise.all(twice(async (n) => n))).toHaveLength(2)`],
  ['resolves', `() => expect(Promise.resolve(twice(Number))).resolves.toContain(2)`],
  [
    'rejects',
    `() => expect(Promise.all(twice(async (n) => { if (n > 1) throw Error('no'); }))).rejects.toThrow('no')`,
  ],
  ['done', `(done) => { twice((n) => n === 2 && done()); }`],
  ['expect.assertions', `() => { expect.assertions(2); twice((n) => expect(n).toBeTruthy()); }`],
  [
    'expect.extend',
    `() => { expect.extend({ toBePair: (all) => ({ pass: all.length === 2, message: () => 'no' }) }); expect(twice(Number)).toBePair(); }`,
  ],
])('%s', async (title, body) => {
  expect(await titlesOf(`${IMPORT}it('${title}', ${body});`)).toEqual([title]);
});

test('each fills in titles, from rows, objects and tables', async () => {
  const spec = `${IMPORT}const body = () => expect(twice(Number)).toHaveLength(2);
    it.each([[1, 'a'], [1, 'a']])('row %i %s', body);
    describe.each([{ n: 3 }])('block $n', () => test('inner', body));
    test.each\`
      a    | b
      \${4} | \${5}
    \`('table $a $b', body);`;
  expect(await titlesOf(spec)).toEqual(['row 1 a', 'row 1 a (2)', 'block 3 › inner', 'table 4 5']);
});

test("hooks run in Jest's order, and one that fails costs the test", async () => {
  const spec = `${IMPORT}const seen = [];
    beforeAll(() => { seen.push('all'); });
    afterAll(() => expect([...seen, twice(Number).length]).toEqual(['all', 'outer', 'inner', 'test', 'after', 2]));
    describe('a', () => {
      beforeEach(async () => { await null; seen.push('inner'); });
      afterEach(() => { seen.push('after'); });
      it('b', () => { seen.push('test'); });
    });
    beforeEach(() => { seen.push('outer'); });`;
  expect(await titlesOf(spec)).toEqual(['b']);
});

test('a test may count on an earlier one', async () => {
  const spec = `${IMPORT}const all = [];
    it('first', () => expect(all.push(...twice(Number))).toBe(2));
    it('second', () => expect(all).toEqual([1, 2]));`;
  expect(await titlesOf(spec)).toEqual(['first', 'second']);
});

test('only means nothing, and skip and todo are left out', async () => {
  const spec = `${IMPORT}const body = () => expect(twice(Number)).toHaveLength(2);
    it.only('a', body); it('b', body); it.skip('c', body); it.todo('d'); describe.skip('e', () => it('f', body));`;
  expect(await titlesOf(spec)).toEqual(['a', 'b']);
});

test.each([
  [`import run from './twice';`, 'run', 'export default function twice'],
  [`import run from './twice.js';`, 'run', 'export default function'],
  [`import * as all from '../src/twice';`, 'all.twice', 'export function twice'],
  [`import { twice as run, type Work } from './twice';`, 'run', 'export function twice'],
  [`const { twice } = require('./twice');`, 'twice', 'exports.twice = function'],
  [`const run = require('./twice');`, 'run', 'module.exports = function'],
  [`import all from './twice';`, 'all.twice', 'exports.twice = function'],
])('%s with %s finds %s', async (imports, callee, opening) => {
  const spec = `${imports}\nit('a', () => expect(${callee}()).toBe(2));`;
  expect(await titlesOf(spec, `${opening}() { return 2; }`, `${opening}() { return 1; }`)).toEqual(['a']);
});

test("every matcher fails with Jest's own words", async () => {
  const assertions = [
    ...`toBe(1) toEqual({a:[1]}) toStrictEqual(new Map([[1,2]])) toBeCloseTo(1) toBeGreaterThan(9) toBeLessThan(0) toBeFalsy()
      toBeNull() toBeNaN() toBeUndefined() not.toBeDefined() toBeInstanceOf(Error) toHaveLength(1) toHaveProperty('a.b',1)
      toContain(1) toContainEqual({}) toMatch(/a/) toMatchObject({}) toEqual(expect.any(String))`
      .split(/\s+(?=to|not)/)
      .map((matcher) => `expect(5).${matcher}`),
    `expect('one\\ntwo').toBe('one\\ntoo')`,
    `expect({ a: new Set([1]), b: new Date(0), c: new Uint8Array(1) }).toEqual({ a: new Set([2]) })`,
    `expect(() => {}).toThrow('x')`,
    ...['not.toThrow()', 'toThrow(TypeError)', `toThrow('y')`].map(
      (matcher) => `expect(() => { throw Error('x'); }).${matcher}`,
    ),
    ...['toHaveBeenCalled()', 'toHaveBeenCalledWith(1)', 'toHaveReturnedTimes(2)'].map(
      (matcher) => `expect(jest.fn()).${matcher}`,
    ),
  ];
  const tests = assertions.map((code, at) => `it('${at}', () => { if (twice) return; ${code}; });`);
  const version = await grader.build(specExercise(IMPORT + tests.join('\n'), TWICE));
  const { cases } = await grader.run(version, 'export const twice = 0;');
  const firstLines = (message) => message.replace(/\n\s+(at |\d+ \|)[^]*/, '').trim();
  const ofJest = assertions.map((code) => {
    try {
      return new Function('expect', 'jest', code)(expect, jest);
    } catch (error) {
      return firstLines(stripVTControlCharacters(error.message));
    }
  });
  expect(cases.map(({ message }) => message.replace(/^TypeError: (?=received)/, ''))).toEqual(ofJest);
});
