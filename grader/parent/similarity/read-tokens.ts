import pMap from 'p-map';
import * as z from 'zod/mini';
import { limits } from '../../shared/limits.ts';
import { isCodePath } from '../../shared/project/resolve.ts';
import { splitFiles } from '../../shared/project/text.ts';
import type { Tokens } from '../../shared/protocol/tokens.ts';
import { useProcess, type Lane } from '../execution/pool.ts';
import { readPasted } from '../source/pasted-text.ts';

/** A job is short, so that a submission that waits for its score is soon let in. */
const BATCH = { sources: 40, characters: 2 * limits.sourceBytes };

const reply = z.nullable(z.object({ codes: z.array(z.number()), lines: z.array(z.number()) }));

function inBatches(sources: Set<string>): string[][] {
  const batches: string[][] = [];
  let characters = Infinity;
  for (const source of sources) {
    characters += source.length;
    if (characters > BATCH.characters || batches.at(-1)!.length === BATCH.sources) {
      batches.push([]);
      characters = source.length;
    }
    batches.at(-1)!.push(source);
  }
  return batches;
}

/** Fewer come back than were sent when one of them ends the process. */
function ask(lane: Lane, sources: string[]): Promise<(Tokens | null)[]> {
  return useProcess(lane, async (process) => {
    const replies: string[] = [];
    await process.perform(
      { kind: 'tokens', sources },
      2 * limits.cpuMilliseconds,
      (event) => event.type === 'reply' && replies.push(event.text),
    );
    return replies.map((text) => reply.parse(JSON.parse(text)));
  });
}

/**
 * The tokens of each source or project, with its lines counted through; null where none of it parses.
 * Only a sandbox process parses, and a source that crashes one spoils no other.
 */
export async function readTokens(lane: Lane, texts: string[], jobs: number): Promise<(Tokens | null)[]> {
  const projects = texts.map((text) =>
    splitFiles(readPasted(text)).filter(({ path }) => path === '' || isCodePath(path)),
  );
  const bySource = new Map<string, Tokens | null>();
  async function readBatch(waiting: string[]): Promise<void> {
    while (waiting.length > 0) {
      const answers = await ask(lane, waiting);
      // Only the first of a job has had a process and its time to itself, and so can be blamed.
      for (const tokens of answers.length > 0 ? answers : [null]) bySource.set(waiting.shift()!, tokens);
    }
  }
  const sources = new Set(projects.flat().map(({ text }) => text));
  await pMap(inBatches(sources), readBatch, { concurrency: jobs });

  return projects.map((files) => {
    const parsed = files.flatMap(({ text, firstLine }) => {
      const tokens = bySource.get(text);
      return tokens ? { codes: tokens.codes, lines: tokens.lines.map((line) => line + firstLine - 1) } : [];
    });
    if (parsed.length <= 1) return parsed[0] ?? null;
    return { codes: parsed.flatMap(({ codes }) => codes), lines: parsed.flatMap(({ lines }) => lines) };
  });
}
