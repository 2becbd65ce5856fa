// An exercise whose two versions tell three answers apart, whatever the bundled exercises do.

const answer = (wrongOn: string) =>
  `export function double(n: number): number {\n  return ${wrongOn} ? -1 : 2 * n;\n}\n`;

export const answers = {
  right: 'export function double(n: number): number {\n  return 2 * n;\n}\n',
  /** 100 by the first version, and 60 by the second. */
  falls: answer('n === 8'),
  /** 60 by the first, and 100 by the second. */
  rises: answer('n === 7'),
  wrong: answer('true'),
  /** The checker throws on its answer to a hidden case. */
  poison: answer('n === 7').replace('-1', '666'),
};

export function sourceOf(slug: string, version: 1 | 2, title = `Doubling ${slug}`) {
  const definition = `import { functionExercise, t } from 'treegrade/kit';

export default functionExercise({
  title: '${title}',
  topic: 'Numbers',
  difficulty: 'easy',
  name: 'double',
  parameters: { n: t.integer() },
  returns: t.integer(),
  generate: (random) => ({ n: random.int(10, 99) }),
  check({ answer, expected }) {
    if (answer === 666) throw new Error('The checker has a bug.');
    return answer === expected ? undefined : 'That is not twice as much.';
  },
  groups: [
    { name: 'examples', points: 60, cases: 'examples' },
    { name: 'another number', points: 40, cases: [{ n: ${6 + version} }] },
  ],
});
`;
  const files = {
    'exercise.ts': definition,
    'solution.ts': answers.right,
    'starter.ts': answers.wrong,
    'statement.md': 'Double a number.\n\n```example\nn = 1\n=> 2\n```\n',
  };
  return { slug, files };
}
