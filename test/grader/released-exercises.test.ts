import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { sharedGrader } from './closest-value.ts';

/** The bundled exercises of 0.1.0, each with the hash of the version that 0.1.0 built from it. */
const released = JSON.parse(
  brotliDecompressSync(readFileSync('test/fixtures/exercises/0.1.0.json.br')).toString(),
);

const grader = sharedGrader();

test.each(released)('$slug of 0.1.0 builds the very same version', async ({ slug, files, hash }) => {
  expect((await grader.build({ slug, files })).hash).toBe(hash);
});

test.each(released.filter(({ slug }) => ['closest-value', 'bst-delete', 'deque'].includes(slug)))(
  '$slug of 0.1.0 still passes its check, with warnings',
  async ({ slug, files }) => {
    const { problems, warnings } = await grader.check({ slug, files });
    expect(problems).toEqual([]);
    expect(warnings.length).toBeGreaterThan(0);
  },
);
