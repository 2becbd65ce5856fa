import { diffChars } from 'diff';
import * as z from 'zod';
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import type { AuthorRequest, UnknownSetting } from '../../shared/protocol/author-requests.ts';
import { cut } from '../../shared/values/preview.ts';
import { askAuthor } from '../execution/ask-author.ts';
import type { Lane } from '../execution/pool.ts';
import { ExerciseError, lineOf, type Problem } from '../exercise/problem.ts';

/** Two names are alike when less than this share of their letters differs. */
const ALIKE = 0.4;
const MOST_REMARKS = 20;

const shortText = z.string().transform((text) => cut(text, 100));
const refusal = z.object({
  unknownSetting: z.object({
    place: shortText,
    name: shortText,
    known: z.array(shortText).max(100),
    group: shortText,
    isRemark: z.boolean(),
  }),
});

function distance(one: string, other: string): number {
  return diffChars(one, other, { ignoreCase: true }).reduce(
    (sum, { added, removed, count }) => sum + (added || removed ? count : 0),
    0,
  );
}

export function nearest(name: string, known: string[]): string | undefined {
  return known.toSorted((a, b) => distance(name, a) - distance(name, b))[0];
}

export function unknownTrait(name: string, known: string[]): string {
  if (known.length === 0) return `There is no trait "${name}". Define it under \`traits\`.`;
  const all = known.map((each) => `"${each}"`).join(', ');
  return `There is no trait "${name}". Did you mean "${nearest(name, known)}"? Define your own under \`traits\`, or use one of ${all}.`;
}

function namesLike({ name, known }: UnknownSetting): string[] {
  return known.filter((other) => distance(name, other) < ALIKE * (name.length + other.length));
}

function advice(setting: UnknownSetting): string {
  const { name, known } = setting;
  if (known.length === 0) return 'There are none in this place.';
  const alike = namesLike(setting);
  return alike.length > 0
    ? `Did you mean \`${nearest(name, alike)}\`?`
    : `In this place it knows ${known.join(', ')}.`;
}

/** Of the lines that have the name as a key, the nearest to its group or to whatever else holds it. */
function lineOfSetting(source: ExerciseSource, { place, name, group }: UnknownSetting): number {
  const holder = lineOf(source, 'exercise.ts', group, place ? place.split('.').at(-1) : 'Exercise(');
  const key = new RegExp(`(?<![\\w$.])${name.replace(/\W/g, '.')}['"]?\\s*[:(,}]`);
  const lines = source.files['exercise.ts']!.split('\n').flatMap((text, index) =>
    key.test(text) ? index + 1 : [],
  );
  return lines.sort((a, b) => Math.abs(a - holder) - Math.abs(b - holder))[0] ?? holder;
}

function problemOf(source: ExerciseSource, setting: UnknownSetting, fate = ''): Problem {
  const { place, name } = setting;
  const path = /^(t|op|field|random)\./.test(place)
    ? `${place}({ ${name} })`
    : place
      ? `${place}.${name}`
      : name;
  return {
    file: 'exercise.ts',
    line: lineOfSetting(source, setting),
    message: `${path}: is not a setting that the kit knows${fate}. ${advice(setting)}`,
  };
}

/**
 * As `askAuthor`, but a setting that the kit would ignore is refused. Throws ExerciseError.
 * Plain data under a name that is like no setting only goes to `warn`.
 */
export async function askStrictly(
  author: Lane,
  source: ExerciseSource,
  request: AuthorRequest & { kind: 'describe' | 'cut' },
  warn?: (warning: Problem) => void,
): Promise<unknown> {
  const letBe: string[] = [];
  for (;;) {
    const reply = await askAuthor(author, source, { ...request, letBe });
    const setting = refusal.safeParse(reply).data?.unknownSetting;
    if (!setting) return reply;
    if (!setting.isRemark || namesLike(setting).length > 0 || letBe.length === MOST_REMARKS)
      throw new ExerciseError(source.slug, problemOf(source, setting));
    warn?.(problemOf(source, setting, ', so it has no effect'));
    letBe.push(`${setting.place}.${setting.name}`);
  }
}
