// A top-level statement at which loading stops is left out, as if the student had deleted it. Only a file that
// does not load comes here, so it may be loaded many times to find those statements.
import * as z from 'zod/mini';
import { entryNamesOf } from '../shared/callables.ts';
import type { ExerciseVersion } from '../shared/exercise-version.ts';
import { limits } from '../shared/limits.ts';
import { joinFiles, splitFiles } from '../shared/project/text.ts';
import type { DoubtfulStatement, Span, TopLevel, TopLevelJob } from '../shared/protocol/top-level.ts';
import { classNamesIn } from '../shared/structures/own-classes.ts';
import { execute, type Halt } from './execution/execute.ts';
import { useProcess, type Lane } from './execution/pool.ts';
import { SandboxFault } from './execution/process.ts';
import { loadingOnly } from './execution/suite.ts';

export type Loading = Pick<ExerciseVersion, 'signature' | 'rules' | 'spec'>;

export interface Pruned {
  /** With every line and column where it was. */
  text: string;
  /** Why the first statement was left out that sets up the answer, or else the first of all. */
  cause: Halt;
  setsUp: boolean;
}

/** What the search may spend, counted in loads. What is left to try after that is left out. */
const MAX_LOADS = 200;
const LOADS_PER_LOST_PROCESS = 20;
/** A file is loaded for each group, all within the time of one grade. */
const CPU_MILLISECONDS = limits.cpuMilliseconds / 2;

const span = { start: z.int(), end: z.int(), isValue: z.boolean() };
const topLevel = z.object({
  doubtful: z.array(z.object({ ...span, setsUp: z.boolean() })),
  names: z.array(z.string()),
  unneeded: z.array(z.object(span)),
});

function listTopLevel(lane: Lane, job: TopLevelJob): Promise<TopLevel> {
  return useProcess(lane, async (process) => {
    let reply: string | undefined;
    const ending = await process.perform(job, limits.cpuMilliseconds, (event) => {
      if (event.type === 'reply') reply = event.text;
    });
    if (reply !== undefined) return topLevel.parse(JSON.parse(reply));
    if (ending === 'crashed') throw new SandboxFault('A sandbox process crashed.');
    return { doubtful: [], names: [], unneeded: [] };
  });
}

function without(text: string, spans: Span[]): string {
  const characters = text.split('');
  for (const { start, end, isValue } of spans)
    for (let at = start; at < Math.min(end, text.length); at++)
      if (!/[\r\n\u2028\u2029]/.test(text[at]!)) characters[at] = at > start ? ' ' : isValue ? '0' : ';';
  return characters.join('');
}

/** As a spec runs it. */
function inStrictMode(whole: string): string {
  const files = splitFiles(whole).map(({ path, text }) => ({
    path,
    text: text.replace(/^(#!.*)?/, "'use strict';"),
  }));
  return files[0]!.path ? joinFiles(files) : files[0]!.text;
}

/** Undefined where the source loads as it is, or where what fails is a declaration of the answer itself. */
export async function leaveOutFailures(
  lane: Lane,
  version: Loading,
  source: string,
): Promise<Pruned | undefined> {
  const entryNames = version.spec?.imports ?? entryNamesOf(version.signature);
  const ownClasses = classNamesIn(version.signature);
  const job = { kind: 'top-level', source, entryNames, ownClasses } as const;
  const { doubtful, names, unneeded } = await listTopLevel(lane, job);
  if (doubtful.length === 0) return undefined;
  let loads = 0;

  async function haltWithout(spans: Iterable<Span>, asked = entryNames): Promise<Halt | undefined> {
    const text = without(source, [...unneeded, ...spans]);
    const suite = { ...loadingOnly(version), entryNames: asked };
    const options = { cpuMilliseconds: CPU_MILLISECONDS };
    const { halt } = (await execute(lane, version.spec ? inStrictMode(text) : text, suite, options))
      .groups[0]!;
    loads += halt?.verdict === 'memory-limit' || halt?.verdict === 'time-limit' ? LOADS_PER_LOST_PROCESS : 1;
    return halt?.verdict === 'missing-function' ? undefined : halt;
  }

  if (!(await haltWithout([]))) return undefined;
  const absent = new Set(doubtful);
  const failures: Omit<Pruned, 'text'>[] = [];
  // Until its set-up is back, a declaration of the answer may fail, which is no fault of the statement on trial.
  let standing = await haltWithout(absent);

  async function putBack(statements: DoubtfulStatement[]): Promise<void> {
    if (loads >= MAX_LOADS) return;
    const trying = new Set(statements);
    const stillAbsent = [...absent].filter((each) => !trying.has(each));
    // Their names are asked for too, so that a statement runs before the set-up that needs it is back.
    const halt = await haltWithout(stillAbsent, [...entryNames, ...names]);
    if (!halt || JSON.stringify(halt) === JSON.stringify(standing)) {
      standing = halt;
      for (const statement of statements) absent.delete(statement);
    } else if (statements.length === 1) {
      failures.push({ cause: halt, setsUp: statements[0]!.setsUp });
    } else {
      await putBack(statements.slice(0, statements.length >> 1));
      await putBack(statements.slice(statements.length >> 1));
    }
  }

  await putBack(doubtful);
  const failure = failures.find(({ setsUp }) => setsUp) ?? failures[0];
  return failure && !standing ? { text: without(source, [...unneeded, ...absent]), ...failure } : undefined;
}
