import { z } from 'zod';
import { omissions } from '../../grader/parent/similarity/compare.ts';
import { groupsOf } from '../../grader/parent/similarity/groups.ts';
import { overlapOf } from '../../grader/parent/similarity/passages.ts';
import { notFound } from '../base/refusal.ts';
import type { ComparedClass } from './compare-class.ts';

const memberId = z.int().describe('A memberId.');
const lines = z.object({ file: z.string().optional(), from: z.int(), to: z.int() });
const pair = z.object({
  a: memberId.describe('The memberId of the one with the earlier submittedAt.'),
  b: memberId,
  strength: z.int(),
});

export const reportSchema = z.object({
  pairs: z.array(pair).describe('Strongest first.'),
  groups: z.array(z.array(memberId)).describe('Three or more students whom pairs link.'),
  rareUpTo: z.int().describe('Code that more submissions than this have is ignored.'),
  submissions: z.array(
    z.object({
      memberId: z.int(),
      name: z.string(),
      submissionId: z.int(),
      submittedAt: z.iso.datetime(),
      loaded: z
        .boolean()
        .describe('Staff loaded it, so submittedAt does not tell when the student handed it in.'),
      tokens: z.int().describe("Those that are not the starter's."),
      omitted: z.enum(omissions).nullable().describe('Why it was not compared.'),
    }),
  ),
});

export const overlapSchema = z.object({
  sharedTokens: z.int(),
  passages: z.array(z.object({ a: lines, b: lines })),
});

export function reportOf({ work, prints, pairs, rareUpTo }: ComparedClass): z.output<typeof reportSchema> {
  const idOf = (index: number): number => work[index]!.student.id;
  return {
    pairs: pairs.map(({ a, b, strength }) => ({ a: idOf(a), b: idOf(b), strength })),
    groups: groupsOf(pairs).flatMap(({ members }) => (members.length > 2 ? [members.map(idOf)] : [])),
    rareUpTo,
    submissions: work.map(({ student, submissionId, submittedAt, isLoaded }, index) => ({
      memberId: student.id,
      name: student.name,
      submissionId,
      submittedAt: submittedAt.toISOString(),
      loaded: isLoaded,
      tokens: prints[index]!.tokens,
      omitted: prints[index]!.omitted ?? null,
    })),
  };
}

/** Where two students' submissions are in the comparison, or a 404. */
export function requireTwo({ work }: ComparedClass, ids: { a: number; b: number }): [number, number] {
  const [a, b] = [ids.a, ids.b].map((id) => work.findIndex(({ student }) => student.id === id));
  if (a === -1 || b === -1 || a === b) throw notFound('pair of submissions');
  return [a!, b!];
}

/** Code that was not compared gets no marks, which would say more than is known. */
export function overlapBetween(
  { prints }: ComparedClass,
  a: number,
  b: number,
): z.output<typeof overlapSchema> {
  if (prints[a]!.omitted || prints[b]!.omitted) return { sharedTokens: 0, passages: [] };
  return overlapOf(prints[a]!, prints[b]!);
}
