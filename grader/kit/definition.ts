import type { Demand, Difficulty } from '../shared/exercise-version.ts';
import type { RuleName } from '../shared/source-rules.ts';
import type { Driven } from './driver.ts';
import type { Throws } from './exceptions.ts';
import type { Operation, Step } from './operations.ts';
import type { Random } from './random/random.ts';
import type { Type, ValueOf, Values, Written } from './types.ts';

/** Cases that are chosen by their traits. */
export interface ChosenCases<Input> {
  /**
   * Every case has these traits, and no other special one that can be avoided. The special traits are the
   * exercise's own, and the common ones that any group names. Left out, any input will do.
   */
  with?: string[];
  /** How many different inputs to generate; fewer when there are no more. */
  generated?: number;
  /** Default: 16. */
  maxSize?: number;
  /** Replaces `generate` for this group, where that seldom gives the traits. */
  from?: (random: Random, size: number) => Input;
  /** Cases written by hand, which come first. They are held to `with` too. */
  including?: Input[] | ((random: Random) => Input[]);
}

/** With `in`, it holds only while the function or method of that name is running. */
type Rule = RuleName | { rule: RuleName; in: string };

export interface Group<Input> {
  name: string;
  points: number;
  /** With `'by-case'`, each case passed earns its share of the points. Default: `'all-or-nothing'`. */
  credit?: 'all-or-nothing' | 'by-case';
  /**
   * `'examples'` for those in the statement; a list; `{ generated, maxSize }` for that many from `generate`;
   * `{ generated, with }` for inputs of one kind; or a function that makes a list, for large and special cases.
   */
  cases: 'examples' | Input[] | ChosenCases<Input> | ((random: Random) => Input[]);
  /** Default: true, except for the examples. */
  hidden?: boolean;
  /** Hold this group to the exercise's `budgets`. Default: false. */
  budgeted?: boolean;
  /** Code that breaks one of these on the examples or on this group's cases loses this group. */
  rules?: Rule[];
}

interface Shared<Input, Live> {
  title: string;
  topic: string;
  difficulty: Difficulty;
  /** Its place in the list of exercises; lower comes first. Default: 1000. */
  order?: number;
  /** The starter is a whole program with a bug to find. Default: false. */
  fixTheBug?: boolean;
  /** Name the mistake when a submission behaves like one in `mistakes/`. Default: true. */
  hints?: boolean;
  /**
   * Whether an answer may use LeetCode's `Queue`, `Deque`, priority queues and `_`. Default: not in a class exercise,
   * nor beside `banned` or rules on the source.
   */
  libraries?: boolean;
  /** Show `solution.ts` to whoever has solved it, once no assignment of theirs needs it. Default: false. */
  showReference?: boolean;
  /** The function or class that students write. With `drive`, what reports call a case. */
  name: string;
  /** Built-ins that give `rule-broken` when called, such as `'Array.prototype.sort'`. */
  banned?: string[];
  /** Code that breaks one of these loses every group. */
  rules?: Rule[];
  /** What holds for every input, each under the sentence that says so. Shrinking and typed inputs keep to it. */
  requires?: Record<string, (input: Live) => boolean>;
  /** Kinds of input, each under words that complete "Right on every input we tried, except when …". */
  traits?: Record<string, (input: Live) => boolean>;
  /** One input of about `size` nodes or operations, from 0 up. Counterexamples and growth plots come from it too. */
  generate: (random: Random, size: number) => Input;
  /** The examples come first, then other visible groups, then hidden ones. */
  groups: Group<Input>[];
}

interface Budgets<Live> {
  /** How many different nodes may be read. For an iterable: by the time `taken` values are out, up to 8. */
  visits?: (input: Live, taken: number) => number;
  /** Calls and loop turns. Leave four times what any right answer needs. */
  steps?: (input: Live) => number;
}

export interface FunctionSettings<
  Parameters extends Record<string, Type>,
  Returns extends Type,
  Shows extends Record<string, Type>,
> extends Driven<Parameters, Shows> {
  /** In the order in which the function takes them. */
  parameters: Parameters;
  returns: Returns;
  /** Where the reference throws one of these, the code must too. */
  throws?: Throws;
  demands?: Demand[];
  /**
   * Where several answers are right, this replaces comparing with the reference's. It gets only answers of the
   * right type, with no cycle, and returns what is wrong in a student's words, or nothing.
   */
  check?: (facts: {
    answer: NoInfer<ValueOf<Returns>>;
    /** The arguments as the code left them; the answer's nodes may be among theirs. */
    input: NoInfer<Values<Parameters>>;
    /** A copy of the arguments as they were. */
    before: NoInfer<Values<Parameters>>;
    /** The reference's answer. */
    expected: NoInfer<ValueOf<Returns>>;
    /** The last value that `drive` showed under each name. */
    shown: NoInfer<Values<Shows>>;
  }) => string | undefined;
}

export interface FunctionExercise<
  Parameters extends Record<string, Type>,
  Returns extends Type,
  Shows extends Record<string, Type> = Record<string, Type>,
>
  extends
    Shared<NoInfer<Written<Parameters>>, NoInfer<Values<Parameters>>>,
    FunctionSettings<Parameters, Returns, Shows> {
  budgets?: Budgets<NoInfer<Values<Parameters>>>;
}

type Functions = Record<string, { parameters: Record<string, Type> }>;

/** One case: the name of a function under `call`, and its arguments. */
export type Call<Of extends Functions> = {
  [Name in keyof Of]: { call: Name } & Written<Of[Name]['parameters']>;
}[keyof Of];

type LiveCall<Of extends Functions> = {
  [Name in keyof Of]: { call: Name } & Values<Of[Name]['parameters']>;
}[keyof Of];

export interface ModuleExercise<Of extends Functions> extends Omit<
  Shared<NoInfer<Call<Of>>, NoInfer<LiveCall<Of>>>,
  'name'
> {
  /** By name, each from `fn`. */
  functions: Of;
  budgets?: Budgets<NoInfer<LiveCall<Of>>>;
}

export interface ClassExercise<
  Operations extends Record<string, Operation>,
  State extends Record<string, Type>,
  Model,
> extends Shared<NoInfer<Step<Operations>>[], NoInfer<Step<Operations>>[]> {
  operations: Operations;
  /** Fields of the instance to look at after the last operation. */
  state?: State;
  /** A plain class that does the same in the simplest way. The reference must agree with it on every case. */
  model?: new (...values: never[]) => Model;
  budgets?: {
    /** Calls and loop turns for all the operations. Leave four times what any right answer needs. */
    steps?: (steps: NoInfer<Step<Operations>>[]) => number;
  };
  /** Replaces comparing `state` with the reference's. Returns what is wrong in a student's words, or nothing. */
  check?: (facts: {
    state: NoInfer<Values<State>>;
    /** The model after the same operations. */
    model: NoInfer<Model>;
    steps: NoInfer<Step<Operations>>[];
  }) => string | undefined;
  /** As `check`, but asked after every operation, with the `steps` so far. A report draws the state of that moment. */
  invariant?: ClassExercise<Operations, State, Model>['check'];
}

/** What `exercise.ts` exports by default. */
export interface Exercise {
  readonly kind: 'function' | 'module' | 'class' | 'spec';
}

export function functionExercise<
  Parameters extends Record<string, Type>,
  Returns extends Type,
  Shows extends Record<string, Type>,
>(definition: FunctionExercise<Parameters, Returns, Shows>): Exercise {
  return { ...definition, kind: 'function' };
}

/** One function of a `moduleExercise`. */
export function fn<
  Parameters extends Record<string, Type>,
  Returns extends Type,
  Shows extends Record<string, Type>,
>(settings: FunctionSettings<Parameters, Returns, Shows>): FunctionSettings<Parameters, Returns, Shows> {
  return settings;
}

/** Several functions, of which each case calls one. */
export function moduleExercise<Of extends Functions>(definition: ModuleExercise<Of>): Exercise {
  return { ...definition, kind: 'module' };
}

export function classExercise<
  Operations extends Record<string, Operation>,
  State extends Record<string, Type>,
  Model,
>(definition: ClassExercise<Operations, State, Model>): Exercise {
  return { ...definition, kind: 'class' };
}
