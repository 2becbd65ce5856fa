// Runs the tests of a Jest spec on a submission. Every built-in is frozen before either is loaded.
import '../spec/install.ts';
import { limits } from '../../shared/limits.ts';
import type { SpecPlan, TestOrder, TestOutcome } from '../../shared/protocol/spec.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import { createConsole, output } from '../console.ts';
import { globals, resetGlobals } from '../globals.ts';
import { meter } from '../meter.ts';
import type { ModuleFactory } from '../module.ts';
import { createJest, expect, isFailedAssertion, jestClasses } from '../spec/assertions.ts';
import { createDeclarations, type Test } from '../spec/declare.ts';
import { freezeBuiltins } from '../spec/freeze.ts';
import { loadSpec, loadSubmission } from '../spec/modules.ts';
import { runTest } from '../spec/run-tests.ts';
import { allowSpying } from '../spec/spies.ts';
import { createWatcher, type Watcher } from '../spec/watchers.ts';
import type { Command } from '../student/runtime.ts';

const STEPS_TO_LIST = 100_000_000;
const MESSAGE_LENGTH = 3000;
const NEVER_ENDED: Stop = {
  verdict: 'runtime-error',
  message:
    'The test never ended. It waits for a promise that nothing settles, or for a callback that is never called.',
};

/** The submission's, then the spec's. */
const factories: ModuleFactory[] = [];
let plan: SpecPlan;
let watcher: Watcher = {};
let outcome: TestOutcome;
let collected: string | undefined;
/** Each test has its own, which it may spy on. */
let ownConsole = createConsole();

function prepare(text: string): void {
  plan = JSON.parse(text) as SpecPlan;
  if (plan.watch) watcher = createWatcher(plan.watch);
  plan.spied.forEach(allowSpying);
  Object.defineProperty(globals, 'console', { get: () => ownConsole });
  freezeBuiltins([...jestClasses, ...(Object.values(ownConsole) as object[])]);
}

function explain(thrown: unknown): Stop {
  try {
    if (meter.stop || !isFailedAssertion(thrown)) return meter.explain(thrown);
    const message = thrown.message.slice(0, MESSAGE_LENGTH + 1);
    return { verdict: 'wrong-answer', message: `${message}`, stack: `${thrown.stack?.slice(-1500)}` };
  } catch (error) {
    return meter.explain(error);
  }
}

function takeOutput(): string {
  const { text } = output;
  output.text = '';
  return text;
}

/** The values that the spec imports; undefined when the submission does not load. */
function findSubmitted(): unknown[] | undefined {
  const values = loadSubmission(factories[0]!, plan.imports);
  outcome.loadOutput = takeOutput();
  outcome.loadSteps = limits.loadSteps - meter.fuel;
  if (Array.isArray(values)) {
    outcome.missing = plan.imports.flatMap(({ name }, index) => (values[index] === undefined ? name : []));
    if (outcome.missing.length < values.length) return values;
  }
  outcome.stop = Array.isArray(values) ? { verdict: 'missing-function', message: '' } : values;
  outcome.isOfLoading = true;
  return undefined;
}

function declare({ tests }: TestOrder, submitted: unknown[]): Test[] {
  const declarations = createDeclarations(tests.length > 0 ? tests.map(({ path }) => path) : undefined);
  loadSpec(
    factories[1]!,
    { ...declarations.globals, expect, jest: createJest(), global: globals },
    submitted,
  );
  declarations.close();
  outcome.tests = declarations.tests.map(({ blocks, body, ...test }) => test);
  return declarations.tests;
}

async function perform(order: TestOrder): Promise<void> {
  const own = outcome;
  const submitted = findSubmitted();
  if (!submitted) return;
  watcher.begin?.();
  let steps = order.tests[0]?.steps ?? STEPS_TO_LIST;
  meter.start(steps);
  const tests = declare(order, submitted);
  for (let index = 0; index < Math.min(tests.length, order.tests.length); index++) {
    if (index > 0) meter.start((steps = order.tests[index]!.steps));
    const isJudged = index === tests.length - 1;
    const running = runTest(tests[index]!, tests[index - 1], tests[index + 1]);
    await (isJudged ? running : running.catch(() => undefined));
  }
  own.steps = steps - meter.fuel;
  // A spent budget can be caught by `toThrow` or by a promise, but it stays on the meter.
  own.stop = meter.stop;
}

function run(order: TestOrder): void {
  const own: TestOutcome = {
    stop: NEVER_ENDED,
    tests: [],
    missing: [],
    steps: 0,
    loadSteps: 0,
    loadOutput: '',
    output: '',
  };
  outcome = own;
  collected = undefined;
  ownConsole = createConsole();
  Object.assign(output, { text: '', listening: order.listen });
  resetGlobals();
  watcher.prepare?.(order);
  perform(order).catch((thrown: unknown) => (own.stop = explain(thrown)));
}

function collect(): string {
  const stop = outcome.stop === NEVER_ENDED ? (meter.stop ?? NEVER_ENDED) : outcome.stop;
  meter.fuel = -1;
  let seen: string | undefined;
  try {
    seen = watcher.report?.();
  } catch {
    // A value has a getter, which may no longer run.
  }
  return JSON.stringify({ ...outcome, stop, output: takeOutput(), seen });
}

export default function dispatch(command: Command, text: string, compiled: ModuleFactory): unknown {
  if (command === 'run') return run(JSON.parse(text) as TestOrder);
  if (command === 'collect') return (collected ??= collect());
  return factories.push(compiled) === 1 ? prepare(text) : undefined;
}
