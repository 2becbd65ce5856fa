import type { ChosenCases } from '../../kit/definition.ts';
import { InputError } from '../../shared/input-error.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { toInput, type Definition } from './definition.ts';
import { DEFAULT_MAX_SIZE, generate, isChosen, LEAD_IN_SIZE } from './describe.ts';
import { sample, type Sample, type Search } from './sample.ts';
import { WatchedRandom } from './settings.ts';
import { specialTraits, traitReader, type TraitReader } from './traits.ts';

const ADVICE = 'Let `generate` make such inputs more often, or give the group its own generator with `from`.';

const quoted = (traits: string[]): string => traits.map((trait) => `"${trait}"`).join(' and ');
const shown = (input: Json[]): string => cut(JSON.stringify(input), 200);

function generatorOf(definition: Definition, from: ChosenCases<unknown>['from']): Search['draw'] {
  return (random, size) =>
    from ? toInput(definition, from(random, size)) : generate(definition, random, size);
}

function shortfall(wanted: string[], count: number, { inputs, unavoidable, draws, seen }: Sample): string {
  if (wanted.length === 0 && unavoidable.length > 0)
    return `None of ${draws} inputs was free of special traits: even the plainest had ${quoted(unavoidable)}.`;
  if (inputs.length === 0) {
    const neverSeen = wanted.filter((trait) => !seen.has(trait));
    return `None of ${draws} inputs had ${neverSeen.length > 0 ? quoted(neverSeen) : `${quoted(wanted)} at once`}.`;
  }
  const [commonest] = [...seen]
    .filter(([trait]) => ![...wanted, ...unavoidable].includes(trait))
    .sort((a, b) => b[1] - a[1]);
  const kind =
    wanted.length > 0 ? `had ${quoted(wanted)} and no other special trait` : 'had no special trait';
  const obstacle = commonest ? ` ${commonest[1]} had "${commonest[0]}".` : '';
  return `It needs ${count} inputs, but only ${inputs.length} of ${draws} ${kind}.${obstacle}`;
}

/** Throws InputError, with words for the author. */
function choose(
  definition: Definition,
  name: string,
  {
    with: wanted,
    generated: count = 0,
    maxSize = DEFAULT_MAX_SIZE,
    from,
    including = [],
  }: ChosenCases<unknown>,
  specialTraitsOf: TraitReader,
): Json[][] {
  const random = new WatchedRandom(`group ${name}`);
  const written = typeof including === 'function' ? including(random) : including;
  if (!Array.isArray(written))
    throw new InputError('`including` must be a list of cases, or a function that makes one.');
  const listed = written.map((each) => toInput(definition, each));
  const found = sample(random, {
    count,
    wanted: wanted ?? [],
    sizes: [0, maxSize],
    draw: generatorOf(definition, from),
    specialTraitsOf: wanted ? specialTraitsOf : () => [],
  });
  if (!found.isComplete || (wanted?.length === 0 && found.unavoidable.length > 0))
    throw new InputError(`${shortfall(wanted ?? [], count, found)} ${ADVICE}`);

  for (const input of wanted ? listed : []) {
    const traits = specialTraitsOf(input);
    const lacking = wanted!.filter((trait) => !traits.includes(trait));
    if (lacking.length > 0) throw new InputError(`The case ${shown(input)} lacks ${quoted(lacking)}.`);
    const others = traits.filter((trait) => !wanted!.includes(trait) && !found.unavoidable.includes(trait));
    if (others.length === 0) continue;
    throw new InputError(
      `The case ${shown(input)} also has ${quoted(others)}, so a slip there would cost this group too. Change the case, or move it to a group without \`with\`.`,
    );
  }
  const listedTexts = new Set(listed.map((input) => JSON.stringify(input)));
  return [...listed, ...found.inputs.filter((input) => !listedTexts.has(JSON.stringify(input)))];
}

/** For each group that asks for traits, its inputs or why there are none; and a small input as plain as can be. */
export function cutGroups(definition: Definition): object {
  const read = traitReader(definition, specialTraits(definition));
  function specialTraitsOf(input: Json[]): string[] {
    try {
      return read(input);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`The case ${shown(input)} is not valid. ${error.message}`)
        : error;
    }
  }
  function orRefusal(make: () => Json[][]): Json[][] | string {
    try {
      return make();
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }
  const groups = definition.groups.map(({ name, cases }) =>
    isChosen(cases) ? orRefusal(() => choose(definition, name, cases, specialTraitsOf)) : null,
  );
  const ordinary = definition.groups
    .flatMap(({ cases }): ChosenCases<unknown>[] => (isChosen(cases) ? [cases] : []))
    .find((cases) => cases.with?.length === 0);
  const leadIns = orRefusal(
    () =>
      sample(new WatchedRandom('lead-in'), {
        count: 1,
        wanted: [],
        sizes: [LEAD_IN_SIZE / 2, LEAD_IN_SIZE],
        draw: generatorOf(definition, ordinary?.from),
        specialTraitsOf,
      }).inputs,
  );
  return { groups, leadIns };
}
