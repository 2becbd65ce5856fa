import { bare, parse, stringify } from '../../shared/intrinsics.ts';
import {
  END_OF_GROUP,
  isLimit,
  type GroupHeader,
  type GroupOrder,
  type Plan,
} from '../../shared/protocol/orders.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import { output } from '../console.ts';
import { installGlobals } from '../globals.ts';
import { meter } from '../meter.ts';
import type { ModuleFactory } from '../module.ts';
import { ban } from './banned.ts';
import { CaseRunner } from './case.ts';
import type { Entries } from './load.ts';

/** For promise callbacks, which run after the last case of a group has returned. */
const STEPS_AFTER_GROUP = 100_000;

/**
 * The calls that the sandbox process makes: `prepare`, and then `run` and `collect` for each group. Or each `run`
 * is followed by `keep`, and one `hand-over` at the end gives all that `collect` would have. Asked again, `collect`
 * gives the same.
 */
export type Command = 'prepare' | 'run' | 'collect' | 'keep' | 'hand-over';

export interface Extension {
  prepare(runner: CaseRunner, plan: Plan): void;
  /** One more line, after the answers. */
  collect?(): string;
}

function emptyHeader(): GroupHeader {
  return bare({ stops: bare([]), steps: bare([]), visits: bare([]), output: '' });
}

export function createRuntime(
  extension?: Extension,
): (command: Command, text: string, compiled: ModuleFactory) => unknown {
  let factory: ModuleFactory;
  let plan: Plan;
  let runner: CaseRunner;
  let header = emptyHeader();
  let answers = '';
  let lastIndex = -1;
  let loads = true;
  let collected: string | undefined;
  let kept = '';

  function record({ verdict, message, offset, stack }: Stop, index: number): void {
    const operation = index < 0 ? undefined : runner.operation;
    header.stops[header.stops.length] = bare({ verdict, message, offset, stack, index, operation });
  }

  /** Whether the module loaded. */
  function runGroup({
    cases,
    listen,
    countSteps,
    countVisits,
    patience,
    patienceWithLimits,
    freeItems,
  }: GroupOrder): boolean {
    collected = undefined;
    header = emptyHeader();
    answers = output.text = '';
    output.listening = listen;
    let entries: Entries | Stop | undefined;
    let limitsReached = 0;
    for (let index = 0; index < cases.length; index++) {
      if (header.stops.length >= patience || limitsReached >= patienceWithLimits) break;
      const order = cases[(lastIndex = index)]!;
      meter.freeItems = freeItems ? Infinity : 0;
      // Cases with a module of their own are never graded, and come in hundreds. As many loads of lodash would use up the time.
      const isAlone = !!order[2];
      if (!entries || isAlone) entries = runner.load(factory, undefined, isAlone);
      if (!('found' in entries)) {
        record(entries, -1);
        return false;
      }
      if (freeItems) meter.freeItems = freeItems[index] ?? Infinity;
      const answer = runner.run(entries, order, countVisits);
      if (typeof answer !== 'string') record(answer, index);
      if (typeof answer !== 'string' && isLimit(answer.verdict)) limitsReached++;
      answers += `\n${typeof answer === 'string' ? answer : runner.notesOfStop()}`;
      if (countSteps) header.steps[index] = order[0] - meter.fuel;
      if (countVisits) header.visits[index] = runner.visits;
    }
    meter.start(STEPS_AFTER_GROUP);
    return true;
  }

  function collect(): string {
    if (meter.stop && header.stops.length === 0) record(meter.stop, lastIndex);
    meter.fuel = -1;
    header.output = output.text;
    return stringify(header) + answers + (extension?.collect ? `\n${extension.collect()}` : '');
  }

  installGlobals();
  return (command, text, compiled) => {
    if (command === 'run') return void (loads &&= runGroup(parse(text) as GroupOrder));
    if (command === 'collect') return (collected ??= collect());
    if (command === 'keep') return void (kept += collect() + END_OF_GROUP);
    if (command === 'hand-over') return kept;
    factory = compiled;
    plan = parse(text) as Plan;
    runner = new CaseRunner(plan);
    extension?.prepare(runner, plan);
    plan.banned.forEach(ban);
    return undefined;
  };
}
