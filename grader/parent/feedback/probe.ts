import * as z from 'zod/mini';
import { fieldUses, signs, type Observations } from '../../shared/protocol/observations.ts';
import { execute, type Outcome } from '../execution/execute.ts';
import { createSuite, type SuiteCase } from '../execution/suite.ts';
import { shownOutput } from '../judge/output.ts';
import type { Program } from './practice.ts';

export interface Probed {
  /** One for each case, up to where patience ran out. */
  outcomes: Outcome[];
  /** Of the last case that ran. */
  output: string;
  seen: Observations;
}

const NOTHING_SEEN: Observations = { absent: [], signs: [] };

const words = z.string().check(z.maxLength(200));
const count = z.int().check(z.gte(1));
const site = { line: count, owner: words, name: words, use: z.enum(fieldUses) };
const courses = z.array(
  z.object({ name: words, kind: z.enum(['stays', 'comes back', 'moves']), last: words }),
);
const observations = z.object({
  missing: z.optional(z.object({ ...site, value: z.enum(['null', 'undefined']) })),
  absent: z
    .array(z.object({ ...site, names: z.array(words), isEverThere: z.boolean() }))
    .check(z.maxLength(100)),
  recursion: z.optional(z.object({ name: words, isDirect: z.boolean(), courses })),
  loop: z.optional(z.object({ line: count, turns: count, courses })),
  repeat: z.optional(z.object({ name: words, node: words, calls: count, firstLine: count, line: count })),
  signs: z.array(z.enum(signs)),
});

export function parseObservations(text = ''): Observations {
  try {
    return observations.parse(JSON.parse(text));
  } catch {
    return NOTHING_SEEN;
  }
}

/** Runs cases while watching how the code goes about them. A runaway recursion is stopped early. */
export async function probe(
  { lanes, version, text }: Program,
  cases: SuiteCase[],
  { patience = cases.length, cpuMilliseconds }: { patience?: number; cpuMilliseconds?: number } = {},
): Promise<Probed> {
  const uncounted = cases.map((testCase) => ({ ...testCase, visits: undefined }));
  const suite = createSuite(version, [{ cases: uncounted, listen: true, patience }]);
  const { outcomes, output, extra } = (
    await execute(lanes.answers, text, suite, { purpose: 'probe', cpuMilliseconds })
  ).groups[0]!;
  return { outcomes, output: shownOutput(output), seen: parseObservations(extra) };
}
