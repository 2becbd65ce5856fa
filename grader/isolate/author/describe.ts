import type { ChosenCases, Group } from '../../kit/definition.ts';
import type { Random } from '../../kit/random/random.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { signatureOf, toInput, type Definition } from './definition.ts';
import { WatchedRandom } from './settings.ts';

export const DEFAULT_MAX_SIZE = 16;
const TRIES_FOR_A_NEW_CASE = 8;
export const LEAD_IN_SIZE = 6;

export function generate(definition: Definition, random: Random, size: number): Json[] {
  return toInput(definition, definition.generate(random, size));
}

/** Sizes come in no order, so that state left by a larger case shows in a smaller one. */
function generateMany(definition: Definition, random: Random, count: number, maxSize: number): Json[][] {
  const seen = new Set<string>();
  return random.array(count, (index) => {
    for (let tries = 1; ; tries++) {
      const size = index < 3 && tries === 1 ? Math.min(index, maxSize) : random.int(0, maxSize);
      const input = generate(definition, random, size);
      const isNew = seen.size < seen.add(JSON.stringify(input)).size;
      if (isNew || tries === TRIES_FOR_A_NEW_CASE) return input;
    }
  });
}

/** Such cases are found by a later request, once what the group asks for has been validated. */
export function isChosen(cases: Group<unknown>['cases']): cases is ChosenCases<unknown> {
  if (typeof cases !== 'object' || cases === null || Array.isArray(cases)) return false;
  return 'with' in cases || 'from' in cases || 'including' in cases;
}

function casesOf(definition: Definition, { name, cases }: Group<unknown>): unknown {
  const random = new WatchedRandom(`group ${name}`);
  const written = typeof cases === 'function' ? cases(random) : cases;
  if (Array.isArray(written)) return written.map((each) => toInput(definition, each));
  if (typeof written !== 'object' || !Number.isInteger(written?.generated)) return written;
  return generateMany(definition, random, written.generated!, written.maxSize ?? DEFAULT_MAX_SIZE);
}

/** Functions do not survive JSON, so each value is replaced by its type. */
function typesOf(values: object): object {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, typeof value]));
}

function describeGroup(definition: Definition, group: Group<unknown>): object {
  if (!isChosen(group.cases)) return { ...group, cases: casesOf(definition, group) ?? null };
  const { from, including, ...settings } = group.cases;
  return { ...group, cases: undefined, chosen: { ...settings, from: from && typeof from } };
}

export function describe(definition: Definition): object {
  const { groups, budgets, requires, traits } = definition;
  const { check } = definition.kind === 'module' ? {} : definition;
  const { model, invariant } = definition.kind === 'class' ? definition : {};
  const canGenerate = typeof definition.generate === 'function';
  return {
    ...definition,
    signature: signatureOf(definition),
    traits: typeof traits === 'object' && traits !== null ? typesOf(traits) : traits && typeof traits,
    ...typesOf({ check, invariant, model, budgets, requires }),
    hasChecker: typeof check === 'function' || typeof invariant === 'function',
    hasBudgets: typeof budgets === 'object',
    generate: canGenerate ? generate(definition, new WatchedRandom('lead-in'), LEAD_IN_SIZE) : undefined,
    groups:
      canGenerate && Array.isArray(groups) ? groups.map((group) => describeGroup(definition, group)) : groups,
  };
}
