import { listBundledExercises, readBundledVersion } from '../../../grader/parent/exercise/bundled.ts';
import { openStore } from '../../../server/base/store/open-store.ts';
import type { Store } from '../../../server/base/store/store.ts';
import { publishBundledExercises } from '../../../server/exercises/publish-bundled.ts';
import { addVersion, publishVersion } from '../../../server/exercises/publish.ts';
import { useDatabases } from '../../support/databases.ts';

const databases = useDatabases('sqlite');
const bundled = listBundledExercises();
const [upgraded, replaced, rolledBack] = bundled.slice(0, 3).map(({ slug }) => readBundledVersion(slug));
let store: Store;

const currentHash = async ({ slug }) =>
  (await store.read.exercise.findUniqueOrThrow({ where: { slug } })).currentHash;
const bundleOfAnotherRelease = (version, hash: string) =>
  store.write((tx) => addVersion(tx, { ...version, hash }, { followsBundle: true }));

beforeAll(async () => {
  store = await openStore((await databases.create()).location);
  await bundleOfAnotherRelease(upgraded, 'older');
  await bundleOfAnotherRelease(replaced, 'older too');
  await publishVersion(store, { ...replaced, hash: "the instructor's" });
  await publishBundledExercises(store);
});
afterAll(() => store.close());

test('every bundled exercise is there, and a second start adds nothing', async () => {
  const versions = await store.read.exerciseVersion.count();
  await publishBundledExercises(store);
  expect([await store.read.exercise.count(), await store.read.exerciseVersion.count()]).toEqual([
    bundled.length,
    versions,
  ]);
});

test('an upgrade replaces the version of an earlier release', async () => {
  expect(await currentHash(upgraded)).toBe(upgraded.hash);
});

test("an upgrade leaves an instructor's version in place", async () => {
  expect(await currentHash(replaced)).toBe("the instructor's");
});

test('an older process takes back nothing that a newer one published', async () => {
  await bundleOfAnotherRelease(rolledBack, 'newer');
  await publishBundledExercises(store);
  expect(await currentHash(rolledBack)).toBe('newer');
});
