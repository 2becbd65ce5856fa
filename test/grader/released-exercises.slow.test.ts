import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { sharedGrader } from './closest-value.ts';

/** The bundled exercises of 0.1.0, each with the hash of the version that 0.1.0 built from it. */
const released = JSON.parse(
  brotliDecompressSync(readFileSync('test/fixtures/exercises/0.1.0.json.br')).toString(),
);

const grader = sharedGrader();

test.each(released)(
  '$slug of 0.1.0 builds the same version, but for charging built-ins',
  async (exercise) => {
    const { hash, ...content } = await grader.build({ slug: exercise.slug, files: exercise.files });
    const uncharged = JSON.stringify(content, (key, value) => (key === 'freeItems' ? undefined : value));
    expect(createHash('sha256').update(uncharged).digest('hex')).toBe(exercise.hash);
    if (!/budgets: \{[^]*steps/.test(exercise.files['exercise.ts'])) expect(hash).toBe(exercise.hash);
  },
);

test.each(released.filter(({ slug }) => ['closest-value', 'bst-delete', 'deque'].includes(slug)))(
  '$slug of 0.1.0 still passes its check, with warnings',
  async ({ slug, files }) => {
    const { problems, warnings } = await grader.check({ slug, files });
    expect(problems).toEqual([]);
    expect(warnings.length).toBeGreaterThan(0);
  },
);
