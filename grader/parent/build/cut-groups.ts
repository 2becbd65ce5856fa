import * as z from 'zod';
import type { ExerciseSource } from '../../shared/exercise-version.ts';
import { signatureTraits } from '../../shared/traits/signature-traits.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { Lane } from '../execution/pool.ts';
import { ExerciseError, lineOf } from '../exercise/problem.ts';
import { inputSchema, MAX_CASES, type Description } from './description.ts';
import { askStrictly, unknownTrait } from './unknown-names.ts';

type Group = Description['groups'][number];

export interface CutGroups {
  groups: (Omit<Group, 'cases' | 'chosen'> & { cases: 'examples' | Json[][] })[];
  /** A small input to put before large ones. It has no special trait, which would then cost that group too. */
  leadIn: Json[];
}

const inputsOrRefusal = z.union([z.string(), z.array(inputSchema)]);
const reply = z.object({ groups: z.array(inputsOrRefusal.nullable()), leadIns: inputsOrRefusal });

/** Finds the cases of the groups that ask for traits. Throws ExerciseError. */
export async function cutGroups(
  author: Lane,
  source: ExerciseSource,
  description: Description,
  disturbed: boolean,
): Promise<CutGroups> {
  const refuse = (message: string, quoted: string, text?: string): never => {
    const line = lineOf(source, 'exercise.ts', quoted, text);
    throw new ExerciseError(source.slug, { file: 'exercise.ts', line, message });
  };
  const known = [
    ...new Set([...Object.keys(description.traits), ...signatureTraits(description.signature).keys()]),
  ];
  for (const name of description.groups.flatMap(({ chosen }) => chosen?.with ?? []))
    if (!known.includes(name)) refuse(unknownTrait(name, known), name);

  const { groups, leadIns } = description.groups.some(({ chosen }) => chosen)
    ? reply.parse(await askStrictly(author, source, { kind: 'cut', disturbed }))
    : { groups: [], leadIns: [description.generate] };
  return {
    groups: description.groups.map(({ chosen, ...group }, index) => {
      if (!chosen) return { ...group, cases: group.cases! };
      const cases = groups[index] ?? [];
      if (typeof cases === 'string') return refuse(`Group "${group.name}": ${cases}`, group.name);
      if (cases.length > 0 && cases.length <= MAX_CASES) return { ...group, cases };
      return refuse(
        `Group "${group.name}" needs 1 to ${MAX_CASES} cases, from \`generated\` or \`including\`.`,
        group.name,
      );
    }),
    leadIn: typeof leadIns === 'string' ? refuse(leadIns, '', 'generate') : leadIns[0]!,
  };
}
