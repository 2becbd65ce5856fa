import { sharedGrader } from './closest-value.ts';
import { SUM, sumExercise } from './trial-exercise.ts';

const grader = sharedGrader();

const endless = {
  'memory-limit': 'for (const all = []; ; ) all.push(new Array(1e6).fill(1));',
  'time-limit': 'new Array(2 ** 32 - 1).indexOf(1);',
};

/** After 10 points of examples come groups of 20, 20 and 50 points, whose roots are 901, 902 and 903. */
async function verdictsWhen(condition, verdict, { cutByTraits }) {
  const groups = [20, 20, 50].map((points, index) => {
    const cases = `[{ root: [${901 + index}] }]`;
    return `{ name: 'g${index}', points: ${points}, cases: ${cutByTraits ? `{ with: [], including: ${cases} }` : cases} }`;
  });
  const source = `${SUM.replaceAll(/\bf\b/g, 'sum')}
    function f(root) { if (${condition}) ${endless[verdict]} return sum(root); }`;
  const result = await grader.grade(await grader.build(sumExercise(groups.join())), source);
  return result.groups.map((group) => group.verdict);
}

describe.each(Object.keys(endless))('%s in two groups in a row', (verdict) => {
  const slip = 'root.val === 901 || root.val === 902';

  test('costs only those, where groups are cut by trait', async () => {
    expect(await verdictsWhen(slip, verdict, { cutByTraits: true })).toEqual([
      'accepted',
      verdict,
      verdict,
      'accepted',
    ]);
  });

  test('costs the rest too in other exercises, whose stored grades must stand', async () => {
    expect(await verdictsWhen(slip, verdict, { cutByTraits: false })).toEqual([
      'accepted',
      verdict,
      verdict,
      verdict,
    ]);
  });
});

test('the rest are not run once more than 40% of the points are lost that way', async () => {
  expect(await verdictsWhen('root.val < 903', 'time-limit', { cutByTraits: true })).toEqual(
    Array(4).fill('time-limit'),
  );
});
