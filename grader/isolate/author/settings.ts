// Finds settings that would be ignored. Only a build looks: a stored version that has one must keep grading.
import type { ChosenCases, Group } from '../../kit/definition.ts';
import * as kit from '../../kit/index.ts';
import type { SpecGroup } from '../../kit/jest.ts';
import { Random } from '../../kit/random/random.ts';
import type { UnknownSetting } from '../../shared/protocol/author-requests.ts';
import { isObject } from '../../shared/values/fields.ts';
import {
  functionOf,
  type ClassDefinition,
  type Definition,
  type FunctionDefinition,
  type ModuleDefinition,
  type OneFunction,
  type SpecDefinition,
} from './definition.ts';

const SHARED = [
  'title',
  'topic',
  'difficulty',
  'order',
  'generate',
  'groups',
  'traits',
  'requires',
  'banned',
  'rules',
  'budgets',
  'fixTheBug',
  'hints',
  'libraries',
  'showReference',
] as const;
const FUNCTION: (keyof OneFunction)[] = [
  'parameters',
  'returns',
  'throws',
  'demands',
  'check',
  'exports',
  'shows',
  'drive',
];
const SETTINGS = {
  function: [...SHARED, 'name', ...FUNCTION] satisfies (keyof FunctionDefinition)[],
  module: [...SHARED, 'functions'] satisfies (keyof ModuleDefinition)[],
  class: [
    ...SHARED,
    'name',
    'check',
    'operations',
    'state',
    'model',
    'invariant',
  ] satisfies (keyof ClassDefinition)[],
};
const BUDGETS = { function: ['steps', 'visits'], module: ['steps', 'visits'], class: ['steps'] };
const GROUP: (keyof Group<unknown>)[] = ['name', 'points', 'cases', 'credit', 'hidden', 'budgeted', 'rules'];
const CASES: (keyof ChosenCases<unknown>)[] = ['generated', 'maxSize', 'with', 'from', 'including'];

/** Which argument holds the options, their names, and any others that take effect too. */
const TYPE_OPTIONS: Record<string, [position: number, known: string[], tolerated?: string[]]> = {
  't.number': [0, ['min', 'max', 'tolerance'], ['integer']],
  't.integer': [0, ['min', 'max'], ['integer', 'tolerance']],
  't.string': [0, ['characters', 'minLength']],
  't.nothing': [0, ['everyNode']],
  't.iterable': [1, ['unordered']],
  't.callback': [1, ['watched']],
  'op.method': [2, ['throws']],
  'op.property': [1, ['throws']],
  't.linked': [0, ['class', 'fields', 'sentinel', 'undefinedIsEmpty']],
  'field.height': [0, ['leaf']],
  'field.extra': [1, ['default', 'colours']],
};
const GENERATOR_OPTIONS = {
  binaryTree: ['shape', 'values'],
  searchTree: ['shape'],
  nearlySearchTree: ['shape'],
  naryTree: ['shape', 'values'],
  word: ['letters', 'maxLength'],
  words: ['letters', 'maxLength'],
  graph: ['edges', 'acyclic', 'maxWeight'],
} satisfies Partial<Record<keyof Random, string[]>>;
/** One object of options may serve several generators. */
const ANY_GENERATOR_OPTION = Object.values(GENERATOR_OPTIONS).flat();

type Maker = (...given: unknown[]) => unknown;

/** In the wrong place, one of these shows that the author counts on a grade that will not be given. */
const GRADING_WORDS = new Set<string>([
  ...SETTINGS.function,
  ...SETTINGS.class,
  ...GROUP,
  ...['tolerance', 'unordered', 'everyNode', 'watched', 'steps', 'visits'],
]);

let unknownSetting: UnknownSetting | undefined;
let letBe: string[] = [];

/** 0.1.0 refused data among an exercise's or a group's settings, and took it everywhere else. */
function mayBeRemark(place: string, name: string, value: unknown): boolean {
  const isData = [value].flat().every((each) => !isObject(each) && typeof each !== 'function');
  const wasTaken =
    value === undefined || !/^(|groups\.\d+|functions\..*|field\..*|t\.linked|t\.callback)$/.test(place);
  return isData && wasTaken && !GRADING_WORDS.has(name);
}

function note(
  place: string,
  given: unknown,
  known: string[],
  tolerated: string[] = [],
  group?: unknown,
): void {
  if (!isObject(given) || Array.isArray(given)) return;
  for (const name of Object.keys(given)) {
    if (known.includes(name) || tolerated.includes(name)) continue;
    const isRemark = mayBeRemark(place, name, given[name]);
    if (isRemark && letBe.includes(`${place}.${name}`)) continue;
    unknownSetting ??= { place, name, known, group: typeof group === 'string' ? group : '', isRemark };
  }
}

function noteArguments(maker: string, declared: number, given: unknown[]): void {
  const [optionsAt, known = [], tolerated] = TYPE_OPTIONS[maker] ?? [];
  given.forEach((value, index) => {
    if ((maker === 't.record' || maker === 't.callback') && index === 0) return;
    if (isObject(value))
      return index === optionsAt ? note(maker, value, known, tolerated) : note(maker, value, [], ['spec']);
    // Further arguments may be what `map` adds to a call.
    if (index >= declared || value === undefined || value === null || value === false) return;
    const wanted =
      index === optionsAt ? `options, as in { ${known[0]}: … }` : 'a type from `t`, such as t.number()';
    throw new TypeError(`Argument ${index + 1} of ${maker} must be ${wanted}.`);
  });
}

function watched(owner: 't' | 'op' | 'field'): Record<string, Maker> {
  return Object.fromEntries(
    Object.entries(kit[owner] as unknown as Record<string, Maker>).map(([name, make]) => [
      name,
      (...given: unknown[]) => {
        noteArguments(`${owner}.${name}`, make.length, given);
        return make(...given);
      },
    ]),
  );
}

/** The kit, with its types and operations noting what they would ignore. */
export function watchedKit(remarks: string[] = []): object {
  unknownSetting = undefined;
  letBe = remarks;
  return { ...kit, t: watched('t'), op: watched('op'), field: watched('field') };
}

/** The same, for the generators. */
export class WatchedRandom extends Random {}
for (const [name, known] of Object.entries(GENERATOR_OPTIONS)) {
  const make = Reflect.get(Random.prototype, name) as Maker;
  Reflect.set(WatchedRandom.prototype, name, function (this: Random, ...given: unknown[]) {
    note(`random.${name}`, given[name === 'word' ? 0 : 1], known, ANY_GENERATOR_OPTION);
    return make.apply(this, given);
  });
}

function noteGroup(definition: Definition, group: Group<unknown>, place: string): void {
  note(place, group, GROUP, [], group?.name);
  note(`${place}.cases`, group?.cases, CASES, [], group?.name);
  if (definition.kind === 'class' || !isObject(group?.cases)) return;
  const listed = Array.isArray(group.cases) ? group.cases : group.cases.including;
  // A case that has all its arguments may carry more, for the author's own use.
  for (const each of Array.isArray(listed) ? (listed as unknown[]) : []) {
    const parameters = Object.keys(functionOf(definition, isObject(each) && each.call)?.parameters ?? {});
    if (definition.kind === 'module') parameters.push('call');
    if (isObject(each) && parameters.some((name) => !(name in each)))
      note(`${place}.cases`, each, parameters, [], group.name);
  }
}

/** `made` holds what `t` and `op` made, by place. */
function noteMade(made: Record<string, object | undefined>): void {
  for (const [place, parts] of Object.entries(made)) {
    for (const [name, part] of Object.entries(parts ?? {}))
      if (isObject(part) && 'spec' in part) note(place ? `${place}.${name}` : name, part, [], ['spec']);
  }
}

function noteFunction({ parameters, returns, exports, shows, drive }: OneFunction): void {
  noteMade({ parameters, shows, '': { returns } });
  if (!drive && (exports ?? shows) && !unknownSetting)
    throw new TypeError('`exports` and `shows` are for `drive`, which is missing.');
}

function noteModule({ functions }: ModuleDefinition): void {
  const all = Object.entries(functions ?? {});
  if (!unknownSetting && (all.length === 0 || !all.every(([, each]) => isObject(each))))
    throw new TypeError('`functions` must name at least one function, each as fn({ parameters, returns }).');
  for (const [name, each] of unknownSetting ? [] : all) {
    note(`functions.${name}`, each, FUNCTION);
    noteFunction(each);
    if (each.check !== undefined && typeof each.check !== 'function')
      throw new TypeError(`functions.${name}.check must be a function.`);
  }
}

function noteDefinition(definition: Definition): void {
  const { kind, budgets, groups } = definition;
  note('', definition, SETTINGS[kind], ['kind']);
  note('budgets', budgets, BUDGETS[kind]);
  if (kind === 'class') noteMade({ operations: definition.operations, state: definition.state });
  else if (kind === 'module') noteModule(definition);
  else noteFunction(definition);
  if (Array.isArray(groups) && !unknownSetting)
    groups.forEach((group, index) => noteGroup(definition, group, `groups.${index}`));
}

/** What `work` gives, unless the definition or a generator on the way has a setting that the kit does not know. */
export function unlessMisspelt(definition: Definition, work: (definition: Definition) => object): object {
  noteDefinition(definition);
  const reply = unknownSetting ? {} : work(definition);
  return unknownSetting ? { unknownSetting } : reply;
}

const SPEC: (keyof SpecDefinition)[] = [
  'title',
  'topic',
  'difficulty',
  'order',
  'groups',
  'fixTheBug',
  'hints',
  'libraries',
];
const SPEC_GROUP: (keyof SpecGroup)[] = ['name', 'tests', 'points', 'credit', 'hidden', 'steps'];

/** The settings of a Jest exercise, which are plain data. */
export function describeSpec(definition: SpecDefinition): object {
  note('', definition, SPEC, ['kind']);
  if (Array.isArray(definition.groups))
    definition.groups.forEach((group, index) => note(`groups.${index}`, group, SPEC_GROUP, [], group?.name));
  // JSON would drop a function, and so make it the default.
  const plain = JSON.stringify(definition, (_, value: unknown) => (typeof value === 'function' ? {} : value));
  return unknownSetting ? { unknownSetting } : { spec: JSON.parse(plain) as unknown };
}
