import * as z from 'zod/mini';
import { limits } from '../../../shared/limits.ts';
import type { Signature } from '../../../shared/exercise-version.ts';
import type { EditsJob, PiecesJob } from '../../../shared/protocol/jobs.ts';
import { faults, kinds, pieceForms, siteKinds, type EditList } from '../../../shared/protocol/repair.ts';
import { nodeSpecsIn } from '../../../shared/structures/own-classes.ts';
import { fieldsOf } from '../../../shared/structures/own-nodes.ts';
import { useProcess, type Lane } from '../../execution/pool.ts';
import { programOf } from '../../exercise/programs.ts';
import { oncePerVersion } from '../once.ts';
import type { Program } from '../practice.ts';
import { CutShort } from './cut-short.ts';

const index = z.int().check(z.gte(0));
const span = { start: index, end: index };

const pieces = z.array(
  z.object({
    form: z.enum(pieceForms),
    parts: z.array(z.union([z.string(), index])),
    holes: z.array(z.enum(kinds)),
  }),
);

const editList = z.object({
  sites: z.array(z.object({ ...span, kind: z.enum(siteKinds) })),
  writes: z.array(z.object({ ...span, site: index, line: index, field: z.nullable(z.string()) })),
  edits: z.array(
    z.object({
      fault: z.enum(faults),
      cost: z.number(),
      splices: z.array(z.object({ ...span, text: z.string(), site: index })),
      lines: z.array(index),
      focus: z.object(span),
    }),
  ),
});

function read(lane: Lane, job: PiecesJob | EditsJob): Promise<unknown> {
  return useProcess(lane, async (process) => {
    let text: string | undefined;
    await process.perform(
      job,
      2 * limits.cpuMilliseconds,
      (event) => event.type === 'reply' && (text = event.text),
    );
    if (text === undefined) throw new CutShort();
    return JSON.parse(text) as unknown;
  });
}

const piecesOf = oncePerVersion(async (author, version) =>
  pieces.parse(await read(author, { kind: 'pieces', source: programOf(version, 'solution.ts') })),
);

function nodeNamesOf(signature: Signature): EditsJob['nodeNames'] {
  const [spec] = nodeSpecsIn(signature);
  const links = spec && fieldsOf(spec, 'left', 'right', 'next', 'back', 'link').map(({ name }) => name);
  return links && { value: fieldsOf(spec, 'value')[0]!.name, links };
}

/** The small edits of the student's source. Only a sandbox process parses it. */
export async function listEdits(
  { lanes, version, text }: Program,
  costs: EditsJob['costs'],
): Promise<EditList> {
  const job: EditsJob = { kind: 'edits', source: text, costs, pieces: await piecesOf(lanes.author, version) };
  return editList.parse(await read(lanes.answers, { ...job, nodeNames: nodeNamesOf(version.signature) }));
}
