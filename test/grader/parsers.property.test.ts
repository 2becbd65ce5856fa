import fc from 'fast-check';
import { Random } from '../../grader/kit/random/random.ts';
import { isSearchTree } from '../../grader/kit/trees.ts';
import { formatTypedInput, parseTypedInput } from '../../grader/parent/exercise/typed-input.ts';
import { reportCase } from '../../grader/parent/judge/case-report.ts';
import { wrongAnswer } from '../../grader/parent/judge/finding.ts';
import { findFlaw } from '../../grader/parent/judge/flaws.ts';
import { decodeSource } from '../../grader/parent/source/decode.ts';
import { InputError } from '../../grader/shared/input-error.ts';
import { pack, unpack } from '../../grader/shared/snapshot/pack.ts';
import { parseSnapshot } from '../../grader/shared/snapshot/parse.ts';
import { structures } from '../../grader/shared/structures/index.ts';

fc.configureGlobal({ seed: 20240101, numRuns: 400 });

const number = { kind: 'number' };
const typeOf = (structure) => ({ kind: 'structure', structure, of: number });
const signatureOf = (type) => ({
  kind: 'function',
  name: 'f',
  parameters: [
    { name: 'root', type },
    { name: 'word', type: { kind: 'string' } },
  ],
  returns: type,
});
const same = (value) => value;

const generators = {
  'binary-tree': (random, size) => random.binaryTree(size),
  'parent-tree': (random, size) => random.searchTree(size),
  'nary-tree': (random, size) => random.naryTree(size),
  list: (random, size) => random.numbers(size),
  'doubly-list': (random, size) => random.numbers(size),
  trie: (random, size) => [...new Set(random.words(size, { letters: 'a😀é' }))].sort(),
};
const notations = (name) =>
  fc.tuple(fc.string(), fc.nat(30)).map(([seed, size]) => generators[name](new Random(seed), size));

describe.each(Object.keys(generators))('%s', (name) => {
  const structure = structures[name];
  const signature = signatureOf(typeOf(name));

  test('comes back the same through a snapshot, and shrinks to sound structures', () => {
    fc.assert(
      fc.property(notations(name), (notation) => {
        const [root = null] = unpack(pack(structure.build(notation, same).slice(0, 1)).packed).roots;
        expect(structure.write(root, same)).toEqual(notation);
        for (const smaller of structure.shrink(notation).slice(0, 10)) {
          const [top] = structure.build(smaller, same);
          expect(top && findFlaw(structure, top)).toBeUndefined();
        }
      }),
      { numRuns: 100 },
    );
  });

  test('comes back the same through the input box', () => {
    fc.assert(
      fc.property(
        notations(name),
        fc.oneof(fc.string({ unit: 'grapheme' }), fc.constant('a, word = "b"')),
        (notation, word) => {
          expect(parseTypedInput(signature, formatTypedInput(signature, [notation, word]))).toEqual([
            notation,
            word,
          ]);
        },
      ),
      { numRuns: 100 },
    );
  });

  test('any text in the input box is read, or refused with a message', () => {
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string(),
          fc.json().map((json) => `root = ${json}\nword = ""`),
        ),
        (text) => {
          try {
            expect(parseTypedInput(signature, text)).toHaveLength(2);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
          }
        },
      ),
    );
  });

  test('any damaged snapshot of an answer is reported without a fault', () => {
    const junk = fc.oneof(
      fc.integer({ min: -3, max: 30 }),
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom(['undefined'], ['bigint', 'x'], ['opaque', 'a'], '__proto__', 'Map'),
    );
    fc.assert(
      fc.property(
        notations(name),
        fc.array(fc.tuple(fc.nat(3), fc.nat(), junk), { maxLength: 3 }),
        (notation, damage) => {
          const { packed } = pack([structure.build(notation, same)[0] ?? null, '']);
          const answer = JSON.parse(packed.replace(/"\w+Node"/, '"Object"'));
          for (const [part, at, value] of damage) answer[part][at % (answer[part].length + 1)] = value;
          const testCase = { input: [notation, ''], packed, expected: '[[null],[],[],[]]', steps: 1 };
          const report = reportCase(
            { signature, rules: { hasChecker: false } },
            testCase,
            { answer: JSON.stringify(answer) },
            wrongAnswer('wrong'),
          );
          expect(JSON.parse(JSON.stringify(report)).figures.actual.text).toEqual(expect.any(String));
        },
      ),
    );
  });
});

test('a search tree stays one as it shrinks', () => {
  const tree = structures['binary-tree'];
  fc.assert(
    fc.property(notations('parent-tree'), (notation) =>
      tree.shrink(notation).every((smaller) => isSearchTree(tree.build(smaller, same)[0] ?? null)),
    ),
    { numRuns: 50 },
  );
});

test('any plain value passes validation and comes back the same', () => {
  const values = fc.anything({
    withMap: true,
    withSet: true,
    key: fc.stringMatching(/^[a-z]{1,4}$/),
    values: [
      fc.double().filter((n) => !Object.is(n, -0)),
      fc.integer(),
      fc.string(),
      fc.boolean(),
      fc.bigInt(),
      fc.constantFrom(null, undefined),
    ],
  });
  fc.assert(
    fc.property(
      values,
      (value) => void expect(unpack(parseSnapshot(pack([value]).packed, [])).roots).toEqual([value]),
    ),
  );
});

test('any bytes are text or unreadable, and text survives each Unicode encoding', () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => !decodeSource(bytes).text?.includes('\0')));
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (comment) => {
      const text = `// ${comment}\n`;
      const utf16 = () => Buffer.from(`\uFEFF${text}`, 'utf16le');
      for (const bytes of [Buffer.from(text), Buffer.from(`\uFEFF${text}`), utf16(), utf16().swap16()])
        expect(decodeSource(bytes)).toEqual({ text });
    }),
  );
});
