import * as z from 'zod';
import type { ExerciseSource } from '../../../shared/exercise-version.ts';
import { SPEC_FILE, type SpecOutline } from '../../../shared/protocol/spec.ts';
import type { Lane } from '../../execution/pool.ts';
import { askOfSpec } from '../../execution/run-spec.ts';
import { ExerciseError } from '../../exercise/problem.ts';

const MAX_NAMED = 10;
const MAX_SPEC_BYTES = 512 * 1024;

const outline: z.ZodType<SpecOutline> = z.object({
  imports: z.array(z.object({ name: z.string(), isDefault: z.boolean(), path: z.string(), line: z.int() })),
  unsupported: z.array(z.object({ line: z.int(), message: z.string() })),
  callbacks: z.array(z.object({ firstLine: z.int(), lastLine: z.int(), code: z.string() })),
  spied: z.array(z.string()),
});

export function refuseSpec({ slug }: ExerciseSource, line: number, message: string): never {
  throw new ExerciseError(slug, { file: SPEC_FILE, line, message });
}

/** Throws ExerciseError, which names all that the spec uses and cannot have. */
export async function outlineSpec(author: Lane, source: ExerciseSource): Promise<SpecOutline> {
  const text = source.files[SPEC_FILE] ?? refuseSpec(source, 1, 'This file is missing.');
  if (Buffer.byteLength(text) > MAX_SPEC_BYTES)
    refuseSpec(source, 1, `A spec may have at most ${MAX_SPEC_BYTES / 1024} KiB.`);
  const read = outline.parse(await askOfSpec(author, source, { task: 'outline' }));
  const kinds = Map.groupBy(read.unsupported, ({ message }) => message);
  const [first, ...others] = [...kinds.values()].map(([earliest]) => earliest!).slice(0, MAX_NAMED);
  if (first) {
    const also = others.map(({ line, message }) => `Line ${line}, ${message}`);
    refuseSpec(source, first.line, [first.message, ...also].join('\n'));
  }
  if (read.imports.length === 0)
    refuseSpec(
      source,
      1,
      "The spec tests nothing of the solution's. Import that, as in: import { Stack } from './solution';",
    );
  return read;
}
