import type {
  AuthorJob,
  EditsJob,
  Job,
  MutateJob,
  PiecesJob,
  SandboxEvent,
} from '../shared/protocol/jobs.ts';
import type { Stop } from '../shared/protocol/stop.ts';
import { compileForJob } from './compile-for-job.ts';
import { compiledEvent, type Compiled } from './compile/compile.ts';
import { CompileError } from './compile/compile-error.ts';
import { findMutations } from './compile/mutants.ts';
import { listTopLevel } from './compile/top-level.ts';
import { listEdits, NO_EDITS } from './repair/list-edits.ts';
import { cutIntoPieces } from './repair/pieces.ts';
import { groupsOf, OutOfMemory, runAndCollect, runGroups } from './run-groups.ts';
import { located, type Sandbox } from './sandbox.ts';
import { isOutOfMemory, renewSandbox } from './sandboxes.ts';
import { tokenize } from './tokens/tokenize.ts';

type Send = (event: SandboxEvent) => void;

async function askAuthor(job: AuthorJob, box: Sandbox, compiled: Compiled, send: Send): Promise<void> {
  const text = await runAndCollect(box, job.request);
  if (text.startsWith('[')) send({ type: 'reply', text });
  else
    send({
      type: 'stopped',
      stop: { ...located(compiled, JSON.parse(text) as Stop & { verdict: 'runtime-error' }), index: -1 },
    });
}

function readSource(job: MutateJob | PiecesJob | EditsJob): unknown {
  if (job.kind === 'mutate') return findMutations(job.source);
  try {
    return job.kind === 'edits' ? listEdits(job) : cutIntoPieces(job.source);
  } catch (error) {
    // With its types, a source that compiles can still be nested too deeply to walk.
    if (!(error instanceof CompileError)) throw error;
    return job.kind === 'edits' ? NO_EDITS : [];
  }
}

async function runsOutOfMemory(work: Promise<void>): Promise<boolean> {
  try {
    await work;
    return false;
  } catch (error) {
    if (error instanceof OutOfMemory || isOutOfMemory()) return true;
    throw error;
  }
}

/** Resolves to whether the isolate ran out of memory. */
export async function perform(job: Job, send: Send): Promise<boolean> {
  if (job.kind === 'tokens') {
    for (const source of job.sources) send({ type: 'reply', text: JSON.stringify(await tokenize(source)) });
    return false;
  }
  if (job.kind === 'mutate' || job.kind === 'pieces' || job.kind === 'edits') {
    send({ type: 'reply', text: JSON.stringify(readSource(job)) });
    return false;
  }
  if (job.kind === 'top-level') {
    send({ type: 'reply', text: JSON.stringify(await listTopLevel(job)) });
    return false;
  }
  if (job.kind === 'spec') {
    const { performSpecJob } = await import('./spec/job.ts');
    return runsOutOfMemory(
      performSpecJob(job, { box: () => renewSandbox('spec'), run: runAndCollect, send }),
    );
  }
  const purpose = job.kind === 'run' ? job.purpose : 'author';
  const groups = job.kind === 'run' ? groupsOf(job) : [];
  const box = renewSandbox(purpose, job.series);
  const compiled = await compileForJob(job, purpose, box.isolate);
  const fault = 'message' in compiled ? compiled : box.prepare(compiled, job.kind === 'run' ? job.plan : '');
  if (fault || 'message' in compiled) {
    send({ type: 'compile-error', ...fault! });
    return false;
  }
  send(compiledEvent(compiled));
  return runsOutOfMemory(
    job.kind === 'run' ? runGroups(job, groups, box, compiled, send) : askAuthor(job, box, compiled, send),
  );
}
