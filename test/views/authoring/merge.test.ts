import fc from 'fast-check';
import { editsBetween, mergeEdits } from '../../../views/browser/authoring/merge.ts';

const files = fc.dictionary(
  fc.constantFrom('a.ts', 'b.ts', 'mistakes/c.ts'),
  fc.constantFrom('', 'x', 'y', 'z'),
);

test('edits made again on unchanged files give the edited files', () => {
  fc.assert(
    fc.property(files, files, (before, after) => {
      expect(mergeEdits(editsBetween(before, after), before, 'files')).toEqual({ files: after, copies: [] });
    }),
  );
});

test('whatever either side wrote is kept, in its place or in a copy', () => {
  fc.assert(
    fc.property(files, files, files, fc.constantFrom('edits', 'files'), (base, mine, theirs, winner) => {
      const merged = mergeEdits(editsBetween(base, mine), theirs, winner);
      for (const { path, after } of [...editsBetween(base, mine), ...editsBetween(base, theirs)]) {
        const places = [path, ...merged.copies.filter((copy) => copy.endsWith(path.replace('/', '-')))];
        if (after !== null) expect(places.map((place) => merged.files[place])).toContain(after);
      }
    }),
  );
});
