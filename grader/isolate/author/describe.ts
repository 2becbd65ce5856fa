import type { Group } from '../../kit/definition.ts';
import { Random } from '../../kit/random/random.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { signatureOf, toInput, type Definition } from './definition.ts';

const TRIES_FOR_A_NEW_CASE = 8;
const LEAD_IN_SIZE = 6;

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

function casesOf(definition: Definition, { name, cases }: Group<unknown>): unknown {
  const random = new Random(`group ${name}`);
  const written = typeof cases === 'function' ? cases(random) : cases;
  if (Array.isArray(written)) return written.map((each) => toInput(definition, each));
  if (typeof written !== 'object' || !Number.isInteger(written?.generated)) return written;
  return generateMany(definition, random, written.generated, written.maxSize);
}

export function describe(definition: Definition): object {
  const { groups, check, budgets } = definition;
  const canGenerate = typeof definition.generate === 'function';
  return {
    ...definition,
    signature: signatureOf(definition),
    hasChecker: typeof check === 'function',
    hasBudgets: typeof budgets === 'object',
    generate: canGenerate ? generate(definition, new Random('lead-in'), LEAD_IN_SIZE) : undefined,
    groups:
      canGenerate && Array.isArray(groups)
        ? groups.map((group) => ({ ...group, cases: casesOf(definition, group) }))
        : groups,
  };
}
