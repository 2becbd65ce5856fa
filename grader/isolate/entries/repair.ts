// Runs many edited versions of one source, which were woven into one script. It only reports what each gave.
import { bare, defineProperty, parse, stringify } from '../../shared/intrinsics.ts';
import { limits } from '../../shared/limits.ts';
import type { Plan } from '../../shared/protocol/orders.ts';
import { PICKS, type ProbeOrder, type RepairOrder, type RepairReply } from '../../shared/protocol/repair.ts';
import { chargeBuiltins } from '../charge-builtins.ts';
import { globals, installGlobals } from '../globals.ts';
import { sharing } from '../libraries.ts';
import { meter } from '../meter.ts';
import type { ModuleFactory } from '../module.ts';
import { ban } from '../student/banned.ts';
import { CaseRunner } from '../student/case.ts';
import type { Command } from '../student/runtime.ts';

/** A candidate's remaining probes are left out once this many have not finished. */
const PATIENCE = 3;
const EMPTY_HEADER = '{"stops":[],"steps":[],"visits":[],"output":""}';
const BuiltinProxy = Proxy;
const BuiltinInt32Array = Int32Array;

type Outcome = RepairReply['outcomes'][number];

let factory: ModuleFactory;
let plan: Plan;
let runner: CaseRunner;
let reply: RepairReply;

function setPicks(value: object): void {
  defineProperty(globals, PICKS, bare({ value, configurable: true }));
}

/** Stands in for the picks, and notes each site that asks for its own. */
function tracing(picks: Int32Array, reached: number[]): object {
  const seen: Record<string, boolean> = bare({});
  function get(_picks: Int32Array, site: string | symbol): unknown {
    if (typeof site !== 'string') return undefined;
    if (!seen[site] && +site >= 0) reached[reached.length] = +site;
    seen[site] = true;
    return picks[+site];
  }
  return new BuiltinProxy(picks, bare({ get }));
}

function runProbe(calls: ProbeOrder, loadSteps: number, countVisits: boolean): Outcome {
  const entries = runner.load(factory, loadSteps);
  if (!('found' in entries)) return bare({});
  if (loadSteps - meter.fuel > reply.loadSteps) reply.loadSteps = loadSteps - meter.fuel;
  let answer;
  for (let index = 0; index < calls.length; index++) answer = runner.run(entries, calls[index]!, countVisits);
  if (typeof answer !== 'string') return bare({});
  return bare({ answer, visits: countVisits ? runner.visits : undefined });
}

function run({ probes, candidates, siteCount, loadSteps, callDepth, trace, countVisits }: RepairOrder): void {
  runner.onInput = () => (meter.depth = limits.callDepth - callDepth);
  reply = bare({ outcomes: bare([]), results: bare([]), reached: bare([]), loadSteps: 0 });
  const { outcomes, results, reached } = reply;
  const picks = new BuiltinInt32Array(siteCount);
  setPicks(picks);
  const indexes: Record<string, number> = bare({});
  for (let at = 0; at < candidates.length; at++) {
    const candidate = candidates[at]!;
    for (let index = 0; index < candidate.picks.length; index++)
      picks[candidate.picks[index]![0]] = candidate.picks[index]![1];
    const result: number[] = (results[at] = bare([]));
    for (let index = 0, halts = 0; index < candidate.probes.length && (trace || halts < PATIENCE); index++) {
      if (trace) setPicks(tracing(picks, (reached[reached.length] = bare([]))));
      // A run uses its input up, so each parses its own.
      const outcome = runProbe(
        parse(probes[candidate.probes[index]!]!) as ProbeOrder,
        loadSteps,
        countVisits,
      );
      if (outcome.answer === undefined) halts++;
      const key = `${stringify(outcome.visits)}${outcome.answer}`;
      if (indexes[key] === undefined) outcomes[(indexes[key] = outcomes.length)] = outcome;
      result[index] = indexes[key];
    }
    for (let index = 0; index < candidate.picks.length; index++) picks[candidate.picks[index]![0]] = 0;
  }
  meter.fuel = -1;
}

installGlobals();
sharing.instances = bare({});
// With these charged by length, an edit that doubles an array in a loop runs out of steps before memory.
chargeBuiltins();
// The script holds pieces of the reference, which the student's code must not read.
Function.prototype.toString = () => 'function () {}';
// Most candidates throw, and nobody asks where.
(Error as { stackTraceLimit?: number }).stackTraceLimit = 0;

export default function dispatch(command: Command, text: string, compiled: ModuleFactory): unknown {
  if (command === 'run') return run(parse(text) as RepairOrder);
  if (command === 'collect') return `${EMPTY_HEADER}\n${stringify(reply)}`;
  factory = compiled;
  plan = parse(text) as Plan;
  runner = new CaseRunner(plan);
  plan.banned.forEach(ban);
  return undefined;
}
