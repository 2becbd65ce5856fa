import * as z from 'zod/mini';
import { verdicts } from '../result.ts';
import type { Purpose } from './purpose.ts';
import type { NodeNames, Piece } from './repair.ts';
import type { SpecJob } from './spec.ts';
import type { TopLevelJob } from './top-level.ts';

export interface RunJob {
  kind: 'run';
  source: string;
  purpose: Exclude<Purpose, 'author' | 'spec'>;
  entryNames: string[];
  /** The names of the exercise's own node classes. */
  ownClasses?: string[];
  /** A Plan, as JSON. */
  plan: string;
  /** GroupOrders, as JSON; left out when the process kept them from an earlier job. */
  groups?: string[];
  /** Names the groups in the process's cache. */
  suiteKey?: number;
  forgetKey?: number;
  firstGroup: number;
  /** Quicker, but nothing is reported until the end. So if time or memory runs out, nobody knows in which group. */
  isInOneGo?: boolean;
  /** Jobs of one series may share an isolate, each in a fresh context. */
  series?: number;
}

export interface AuthorJob {
  kind: 'author';
  series?: RunJob['series'];
  /** The text of exercise.ts. */
  source: string;
  /** An AuthorRequest, as JSON. */
  request: string;
}

/** Lists the small changes that can be made to a source. Nothing is run, but the parser is native. */
export interface MutateJob {
  kind: 'mutate';
  source: string;
}

/** Cuts the reference into pieces for the repair search. */
export interface PiecesJob {
  kind: 'pieces';
  source: string;
}

/** Lists the edits that might mend a student's source. */
export interface EditsJob {
  kind: 'edits';
  source: string;
  pieces: Piece[];
  nodeNames?: NodeNames;
  /** Only the edits that cost from `from` up to, but not as much as, `below`. */
  costs: { from: number; below: number };
}

/** Turns sources into Tokens, with one reply for each. */
export interface TokensJob {
  kind: 'tokens';
  sources: string[];
}

export type Job = TokensJob | RunJob | AuthorJob | MutateJob | PiecesJob | EditsJob | SpecJob | TopLevelJob;

const count = z.int().check(z.gte(0));
const location = z.optional(z.object({ line: count, column: count }));

const stop = z.object({
  verdict: z.enum(verdicts.filter((verdict) => verdict !== 'accepted' && verdict !== 'grader-error')),
  message: z.string().check(z.maxLength(1000)),
  location,
  index: z.int(),
  operation: z.optional(count),
});

export const groupHeader = z.object({
  stops: z.array(stop),
  steps: z.array(z.number()),
  visits: z.array(z.array(count)),
  output: z.string(),
});

/** All that a sandbox process may say. It has run untrusted code, so none of it is taken on trust. */
const sandboxEvent = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('usage'), cpuMilliseconds: z.number(), residentBytes: z.number() }),
  z.object({ type: z.literal('compiled'), names: z.array(z.string()), hasTryOutCode: z.boolean() }),
  z.object({ type: z.literal('compile-error'), message: z.string(), location }),
  z.object({ type: z.literal('group'), header: z.unknown(), answers: z.string() }),
  z.object({ type: z.literal('reply'), text: z.string() }),
  z.object({ type: z.literal('stopped'), stop }),
  z.object({ type: z.literal('done'), outOfMemory: z.boolean(), residentBytes: z.number() }),
]);

export const sandboxMessage = z.array(sandboxEvent);

export type SandboxEvent = z.infer<typeof sandboxEvent>;
export type GroupHeader = z.infer<typeof groupHeader>;
