import * as kit from '../../kit/index.ts';
import { Random } from '../../kit/random/random.ts';
import { parse, stringify } from '../../shared/intrinsics.ts';
import type { AuthorRequest } from '../../shared/protocol/author-requests.ts';
import { admit } from '../author/admit.ts';
import { check } from '../author/check.ts';
import { cutGroups } from '../author/cut.ts';
import type { Definition, SpecDefinition } from '../author/definition.ts';
import { describe, generate } from '../author/describe.ts';
import { describeSpec, unlessMisspelt, watchedKit } from '../author/settings.ts';
import { specialTraits, traitReader } from '../author/traits.ts';
import { disturbChance, installGlobals, resetGlobals } from '../globals.ts';
import { meter } from '../meter.ts';
import { prepareModule, type ModuleFactory } from '../module.ts';
import type { Command } from '../student/runtime.ts';

const STEPS = 100_000_000;

let factory: ModuleFactory;
/** The reply inside an array, or why there is none. */
let outcome = '';

function load(imports: object): Definition | SpecDefinition {
  const module = prepareModule(factory, imports);
  module.load();
  const definition = module.record.defaultExport as Definition | SpecDefinition | undefined;
  if (definition && ['function', 'module', 'class', 'spec'].includes(definition.kind)) return definition;
  throw new TypeError(
    'The default export must be functionExercise({ … }), moduleExercise({ … }), classExercise({ … }) or jestExercise({ … }).',
  );
}

function reply(request: AuthorRequest): unknown {
  resetGlobals();
  if ('disturbed' in request && request.disturbed) disturbChance();
  const definition = load(
    request.kind === 'describe' || request.kind === 'cut' ? watchedKit(request.letBe) : kit,
  );
  if (definition.kind === 'spec') return describeSpec(definition);
  switch (request.kind) {
    case 'describe':
      return unlessMisspelt(definition, describe);
    case 'cut':
      return unlessMisspelt(definition, cutGroups);
    case 'traits':
      return request.inputs.map(traitReader(definition));
    case 'special-traits':
      return specialTraits(definition);
    case 'generate':
      return request.orders.map(({ seed, size }) => generate(definition, new Random(seed), size));
    case 'admit':
      return request.inputs.map((input) => admit(definition, input, request.withModel));
    case 'check':
      return request.items.map((item) => check(definition, item));
  }
}

installGlobals();

export default function dispatch(command: Command, text: string, compiled: ModuleFactory): unknown {
  if (command === 'prepare') factory = compiled;
  if (command !== 'run') return meter.stop ? stringify(meter.stop) : outcome;
  meter.start(STEPS);
  try {
    outcome = `[${stringify(reply(parse(text) as AuthorRequest))}]`;
  } catch (thrown) {
    outcome = stringify(meter.explain(thrown));
  }
  return undefined;
}
