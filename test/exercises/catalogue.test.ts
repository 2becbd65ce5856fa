import { draftOf } from '../../grader/parent/build/cases.ts';
import { listBundledExercises, readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { mistakesOf } from '../../grader/parent/exercise/mistakes.ts';
import { programOf } from '../../grader/parent/exercise/programs.ts';
import { Grader } from '../../grader/parent/grader.ts';

/** Mistakes that show only on large inputs, so that they need no small counterexample. */
const ofSize =
  /\/(visits-every-node|recursive|scans-every-word|searches-the-keys|sorts-on-each-push|enumerates-every-path)$|^would-cycle\/no-visited-set$/;

/** These rewrites behave unlike the listed mistake, or share only a constant answer with it, so a diagnosis must do. */
const onlyDiagnosed = new Set([
  'list-index-of/compares-identity',
  'list-digits/thirty-two-bits',
  'find-leaves/assigns-to-parameter',
  'bst-insert/empty-tree-unhandled',
  'validate-bst/zero-is-falsy',
  'nary-outline/shared-level',
  'breadth-first-generator/stack-for-queue',
  'trie-map/zero-is-falsy',
  'nary-height/max-of-nothing',
  'tree-codec/minus-one-for-null',
  'tree-codec/zero-is-falsy',
]);

const grader = new Grader();
afterAll(() => grader.close());

describe.each(listBundledExercises().map(({ slug }) => slug))('%s:', (slug) => {
  let version, rewrites;
  beforeAll(async () => {
    version = readBundledVersion(slug);
    rewrites = (await import(`./rewrites/${slug}.ts`)).default;
  });

  async function feedbackOn(source) {
    const result = await grader.grade(version, source);
    return { ...result, ...(await grader.explain(version, source, result)) };
  }

  test('has two alternatives, 150 hidden cases and 100 points', () => {
    const hiddenCases = version.groups.flatMap(({ hidden, cases }) => (hidden ? cases : []));
    expect(
      Object.keys(version.files).filter((file) => file.startsWith('alternatives/')).length,
    ).toBeGreaterThanOrEqual(2);
    // unique-bsts has only eight inputs.
    expect(hiddenCases.length).toBeGreaterThanOrEqual(slug === 'unique-bsts' ? 5 : 150);
    expect(version.groups.reduce((sum, { points }) => sum + points, 0)).toBe(100);
  });

  test('each mistake gets its own hint and a small counterexample', async () => {
    for (const { id, hint, files } of mistakesOf(version)) {
      for (const file of files) {
        const { mistake, counterexample } = await feedbackOn(programOf(version, file));
        expect({ file, mistake }).toEqual({ file, mistake: { id, hint } });
        // A spec has failing tests to show, and no input to shrink.
        if (version.spec || ofSize.test(`${slug}/${id}`)) continue;
        const size = counterexample && draftOf(version.signature, counterexample.input).size;
        expect({ file, size, isSmall: size !== null && size <= 7 }).toEqual({ file, size, isSmall: true });
      }
    }
  });

  test('the starter gets a hint or a line when it is the program to fix, and otherwise no hint', async () => {
    const { mistake, diagnosis } = await feedbackOn(programOf(version, 'starter.ts'));
    if (version.fixTheBug) expect(mistake ?? diagnosis?.line).toBeTruthy();
    else expect(mistake).toBeNull();
  });

  test('each mistake is recognised in another style', async () => {
    expect(Object.keys(rewrites.mistakes).sort()).toEqual(
      mistakesOf(version)
        .map(({ id }) => id)
        .sort(),
    );
    for (const [id, source] of Object.entries(rewrites.mistakes)) {
      const { mistake, diagnosis } = await feedbackOn(source);
      const told = mistake?.id ?? (diagnosis ? 'a diagnosis' : 'nothing');
      expect({ id, told }).toEqual({ id, told: onlyDiagnosed.has(`${slug}/${id}`) ? 'a diagnosis' : id });
    }
  });

  test('an unrelated bug fails and gets no hint', async () => {
    expect(rewrites.unrelated.length).toBeGreaterThan(0);
    for (const source of rewrites.unrelated) {
      const { verdict, mistake, counterexample, groups } = await feedbackOn(source);
      const shown = version.spec ? groups[0].failure : counterexample;
      expect({ source, mistake, fails: verdict !== 'accepted', shown: !!shown }).toEqual({
        source,
        mistake: null,
        fails: true,
        shown: true,
      });
    }
  });

  test('a right answer in an unusual style passes', async () => {
    expect(rewrites.right.length).toBeGreaterThan(0);
    for (const source of rewrites.right) {
      const { message } = await grader.grade(version, source);
      expect({ source, message }).toEqual({ source, message: 'All tests pass.' });
    }
  });
});
