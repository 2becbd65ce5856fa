import type { SandboxEvent } from '../../shared/protocol/jobs.ts';
import { isLimit } from '../../shared/protocol/orders.ts';
import { SPEC_SCRIPT, type SpecJob, type SpecPlan, type TestOutcome } from '../../shared/protocol/spec.ts';
import { compile, compiledEvent, type Compiled } from '../compile/compile.ts';
import { CompileError } from '../compile/compile-error.ts';
import type { SyntaxFault } from '../compile/strip-types.ts';
import { located, type Sandbox } from '../sandbox.ts';
import { readSpec, type ReadSpec } from './read-spec.ts';
import { starterOf } from './starter.ts';

const PATIENCE_WITH_LIMITS = 3;
const STRICT = '"use strict";';
const SPEC_FRAME = /\bspec\.js:(\d+):(\d+)/;

/** What a job needs of the process. `run` gives the text that the isolate has for an order. */
export interface Workshop {
  box: () => Sandbox;
  run: (box: Sandbox, order: string) => Promise<string>;
  send: (event: SandboxEvent) => void;
}

type CompiledSpec = ReadSpec & { compiled: Compiled };

/** A class hands in for the same spec again and again. */
let last: { text: string; spec: CompiledSpec | SyntaxFault } | undefined;

/** Jest runs both sides as modules. It also makes a write to a frozen built-in an error, and not a silent one. */
function strict(compiled: Compiled, ending = ''): Compiled {
  return {
    ...compiled,
    script: STRICT + compiled.script + ending,
    locateInScript: ({ line, column }) =>
      compiled.locateInScript({ line, column: line === 1 ? column - STRICT.length : column }),
  };
}

async function compileSpec(text: string): Promise<CompiledSpec | SyntaxFault> {
  try {
    const read = readSpec(text);
    // Its imports are refused by name, which says more than the compiler would.
    const compiled = await compile(read.unsupported.length > 0 ? '' : read.rewritten, [], 'spec');
    return 'message' in compiled
      ? compiled
      : { ...read, compiled: strict(compiled, `\n//# sourceURL=${SPEC_SCRIPT}`) };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { message: error.message };
  }
}

function lineIn(spec: Compiled, stack: unknown): number | undefined {
  const [, line, column] = SPEC_FRAME.exec(typeof stack === 'string' ? stack : '') ?? [];
  return line ? spec.locateInScript({ line: Number(line), column: Number(column) })?.line : undefined;
}

async function runTests(job: SpecJob & { task: 'run' }, spec: CompiledSpec, shop: Workshop): Promise<void> {
  const { imports, spied } = spec;
  const { watch, allowsLibraries } = job;
  const names = imports.flatMap(({ name, isDefault }) => (isDefault ? [name, 'default'] : name));
  const made = await compile(job.source, [...new Set(names)], watch && watch !== 'edits' ? watch : 'spec');
  if ('message' in made) return shop.send({ type: 'compile-error', ...made });
  const [box, compiled] = [shop.box(), strict(made)];
  const fault = box.prepare(
    compiled,
    JSON.stringify({ imports, spied, watch, allowsLibraries } satisfies SpecPlan),
  );
  if (fault) return shop.send({ type: 'compile-error', ...fault });
  const specFault = box.prepare(spec.compiled, '');
  if (specFault) return refuse(shop, specFault);
  shop.send(compiledEvent(compiled));

  const overLimit = new Map<number | undefined, string[]>();
  for (const order of job.orders) {
    const replies = overLimit.get(order.group) ?? [];
    if (replies.length === PATIENCE_WITH_LIMITS) {
      shop.send({ type: 'reply', text: replies.at(-1)! });
      continue;
    }
    const text = await shop.run(box, JSON.stringify(order));
    const { stop, tests, ...outcome } = JSON.parse(text) as TestOutcome;
    const reply = {
      ...outcome,
      stop: stop && { ...located(compiled, stop), specLine: lineIn(spec.compiled, stop.stack) },
      tests: tests.map(({ stack, ...test }) => ({ ...test, line: lineIn(spec.compiled, stack) ?? 1 })),
    };
    shop.send({ type: 'reply', text: JSON.stringify(reply) });
    // An edit may load where another does not.
    if (outcome.isOfLoading && !order.picks) return;
    if (order.group !== undefined && stop && isLimit(stop.verdict))
      overLimit.set(order.group, [...replies, JSON.stringify({ ...reply, output: '' })]);
  }
}

/** A fault of the spec is told apart from the submission's `compile-error`. */
function refuse({ send }: Workshop, { message, location }: SyntaxFault): void {
  send({
    type: 'stopped',
    stop: { verdict: 'compile-error', message: message.slice(0, 1000), location, index: -1 },
  });
}

export async function performSpecJob(job: SpecJob, shop: Workshop): Promise<void> {
  if (last?.text !== job.spec) last = { text: job.spec, spec: await compileSpec(job.spec) };
  const { spec } = last;
  if ('message' in spec) return refuse(shop, spec);
  if (job.task === 'run') return runTests(job, spec, shop);
  const { compiled, rewritten, ...outline } = spec;
  const reply = job.task === 'outline' ? outline : starterOf(job.sources, job.spec, spec.imports);
  shop.send({ type: 'reply', text: JSON.stringify(reply) });
}
