import * as z from 'zod';
import type { ExerciseSource, Signature } from '../../shared/exercise-version.ts';
import { sourceRules, type RuleName } from '../../shared/source-rules.ts';
import { structures } from '../../shared/structures/index.ts';
import type {
  Json,
  NodeField,
  StructureName,
  StructureSpec,
  TypeSpec,
} from '../../shared/values/type-spec.ts';
import { ExerciseError, lineOf } from '../exercise/problem.ts';
import { callProblem } from './call-rules.ts';
import { signatureProblem, structureProblem } from './node-rules.ts';
import { commonSettings, label } from './common-settings.ts';

export const MAX_CASES = 5000;

const identifier = z.string().regex(/^[A-Za-z_$][\w$]*$/, 'must be a plain JavaScript name');
const structure = z.enum(Object.keys(structures) as StructureName[]);
const notAType = 'must be a type from `t`, such as t.number()';

/** A refinement from a function that says what is wrong. */
function refusing<T>(problemOf: (value: T) => string | undefined): z.core.$ZodCheck<T> {
  return z.superRefine<T>((value, context) => {
    const message = context.issues.length === 0 && problemOf(value);
    if (message) context.addIssue({ code: 'custom', message });
  });
}

const nodeField: z.ZodType<NodeField> = z.lazy(() =>
  z.discriminatedUnion(
    'role',
    [
      z.object({
        name: identifier,
        role: z.enum(['value', 'left', 'right', 'next', 'children', 'back', 'link']),
      }),
      z.object({ name: identifier, role: z.literal('size') }),
      z.object({ name: identifier, role: z.literal('height'), leaf: z.int() }),
      z.object({
        name: identifier,
        role: z.literal('extra'),
        type: typeSpec,
        initial: z.union(
          [z.null(), z.boolean(), z.number(), z.string()],
          'needs a `default`: a number, a string, a boolean or null',
        ),
        colours: z.record(z.string(), z.enum(['red', 'black'], "must be 'red' or 'black'")).optional(),
      }),
    ],
    'must come from `field`, such as field.value()',
  ),
);

const linking = {
  node: z
    .object({
      classes: z.array(identifier).max(4),
      fields: z.array(nodeField).max(12),
      sentinel: z.boolean().optional(),
      undefinedIsEmpty: z.boolean().optional(),
    })
    .optional(),
  cyclic: z.boolean().optional(),
  joined: z.boolean().optional(),
};

const portable = { text: z.string(), code: z.string() };
const throws = z
  .array(z.string('must be a class such as RangeError, or its name').pipe(identifier))
  .min(1)
  .max(10)
  .optional();

const typeSpec: z.ZodType<TypeSpec> = z.lazy(() =>
  z.discriminatedUnion(
    'kind',
    [
      z.object({
        kind: z.literal('number'),
        integer: z.boolean().optional(),
        min: z.number().optional(),
        max: z.number().optional(),
        tolerance: z.number().min(0).optional(),
      }),
      z.object({
        kind: z.literal('string'),
        characters: z.string().optional(),
        minLength: z.int().optional(),
      }),
      z.object({ kind: z.literal('boolean') }),
      z.object({ kind: z.literal('anything') }),
      z.object({ kind: z.literal('given-node') }),
      z.object({ kind: z.literal('nothing'), everyNode: z.boolean().optional() }),
      z.object({ kind: z.enum(['nullable', 'optional']), of: typeSpec }),

      z.object({ kind: z.enum(['array', 'iterable']), of: typeSpec, unordered: z.boolean().optional() }),
      z.object({
        kind: z.literal('callback'),
        choices: z
          .record(identifier, z.object(portable))
          .refine((choices) => Object.keys(choices).length > 0, 'must name at least one function'),
        watched: z.boolean().optional(),
      }),
      z.object({
        kind: z.literal('one-of'),
        of: z
          .array(typeSpec)
          .min(2)
          .refine(
            (options) =>
              new Set(
                options.map(({ kind }) => kind).filter((kind) => /^(number|string|boolean)$/.test(kind)),
              ).size === options.length,
            'may be a number, a string and a boolean, each at most once',
          ),
      }),
      z.object({ kind: z.literal('tuple'), of: z.array(typeSpec) }),
      z.object({ kind: z.literal('record'), fields: z.record(identifier, typeSpec) }),
      z
        .object({
          kind: z.literal('structure'),
          structure,
          of: typeSpec,
          nonEmpty: z.boolean().optional(),
          ...linking,
        })
        .check(refusing<StructureSpec>(structureProblem)),
      z
        .object({ kind: z.literal('node-in'), structure, of: typeSpec, ...linking })
        .check(refusing<StructureSpec>(structureProblem)),
    ],
    notAType,
  ),
);

const parameters = z.array(z.object({ name: identifier, type: typeSpec }));

const operation = z.object(
  {
    kind: z.enum(['method', 'property', 'iterate', 'iterate-twice']),
    parameters: z.array(z.object({ name: label, type: typeSpec })),
    returns: typeSpec,
    throws,
  },
  'must come from `op`, such as op.method([])',
);

const demands = z
  .array(z.enum(['input-unchanged', 'keeps-input', 'in-place', 'keeps-nodes', 'no-shared-node']))
  .default([]);

const callable = {
  name: identifier,
  parameters: parameters.min(1),
  returns: typeSpec,
  throws,
  driver: z
    .object({
      ...portable,
      exports: z
        .array(identifier, "must list the names that students write, such as ['encode', 'decode']")
        .min(1)
        .max(30),
      shows: parameters,
    })
    .optional(),
};

const signature: z.ZodType<Signature> = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('function'),
    functions: z
      .array(z.object({ ...callable, demands, hasChecker: z.boolean() }))
      .max(30)
      .optional(),
    ...callable,
  }),
  z.object({
    kind: z.literal('class'),
    name: identifier,
    operations: z.record(identifier, operation),
    state: parameters,
    hasInvariant: z.literal(true).optional(),
  }),
]);

/** Its parts are checked against the signature when the case is built. */
export const inputSchema = z.custom<Json[]>(Array.isArray, 'must give a case');

const aFunction = z.literal('function', 'must be a function');

const chosenCases = z.object({
  with: z.array(z.string().max(200), "must be a list of traits, such as ['the tree is empty']").optional(),
  generated: z.int().min(1).max(MAX_CASES).optional(),
  maxSize: z.int().min(0).optional(),
  from: aFunction.optional(),
});

const ruleNames = Object.keys(sourceRules) as RuleName[];
const ruleName = z.enum(ruleNames, `must be one of ${ruleNames.map((name) => `'${name}'`).join(', ')}`);
const rules = z
  .array(
    z.preprocess(
      (given) => (typeof given === 'string' ? { rule: given } : given),
      z.strictObject({ rule: ruleName, in: identifier.optional() }),
    ),
    "must be a list, such as ['no-loops']",
  )
  .max(10)
  .default([]);

const group = z.object({
  name: label,
  points: z.number().min(0).max(10_000),
  credit: z.enum(['all-or-nothing', 'by-case'], "must be 'all-or-nothing' or 'by-case'").optional(),
  hidden: z.boolean().optional(),
  budgeted: z.boolean().default(false),
  rules,
  cases: z
    .union(
      [z.literal('examples'), z.array(inputSchema).min(1).max(MAX_CASES)],
      `must be 'examples', { generated, maxSize }, or 1 to ${MAX_CASES} cases`,
    )
    .optional(),
  /** In place of `cases`, when they are still to be found. */
  chosen: chosenCases.optional(),
});

/** These stay in the sandbox, which tells only their types. */
const maybeAFunction = z.enum(['function', 'undefined'], 'must be a function');
const maybeAnObject = (example: string): z.ZodType =>
  z.enum(['object', 'undefined'], `must be an object, such as ${example}`);

const description = z.object({
  ...commonSettings,
  showReference: z.boolean().optional(),
  signature,
  demands,
  banned: z
    .array(z.string().refine(isBuiltin, 'must name a built-in function, such as "Array.prototype.sort"'))
    .default([]),
  rules,
  traits: z.record(z.string().min(1).max(100), aFunction).default({}),
  check: maybeAFunction,
  invariant: maybeAFunction,
  model: maybeAFunction,
  budgets: maybeAnObject('{ steps: (input) => 1000 }'),
  requires: maybeAnObject("{ 'n is even': ({ n }) => n % 2 === 0 }"),
  hasChecker: z.boolean(),
  hasBudgets: z.boolean(),
  /** One small input from it. */
  generate: inputSchema,
  groups: z
    .array(group)
    .max(30)
    .refine(
      (groups) => groups.findLastIndex(({ cases }) => cases === 'examples') === 0,
      "must begin with one group of cases: 'examples'",
    )
    .refine((groups) => groups[0]?.hidden !== true, 'must not hide the examples')
    .refine(
      (groups) =>
        groups.slice(2).every(({ hidden }, index) => hidden !== false || groups[index + 1]!.hidden === false),
      'must have the visible groups before the hidden ones',
    )
    .refine(
      (groups) => new Set(groups.map(({ name }) => name)).size === groups.length,
      'must have different names',
    )
    .refine((groups) => groups.some(({ points }) => points > 0), 'must give some points'),
});

export type Description = z.infer<typeof description>;

function isBuiltin(path: string): boolean {
  if (
    !/^(Array|Object|Map|Set|String|Number|Math|JSON|Reflect|BigInt|RegExp|Promise|parseInt|parseFloat|structuredClone)(\.\w+)*$/.test(
      path,
    )
  )
    return false;
  const found = path
    .split('.')
    .reduce<unknown>((owner, key) => owner && Object.getOwnPropertyDescriptor(owner, key)?.value, globalThis);
  return typeof found === 'function' || path === 'structuredClone';
}

/** What `exercise.ts` said of itself. Throws ExerciseError. */
export function parseDescription(source: ExerciseSource, reply: unknown): Description {
  const { data, error } = description.safeParse(reply);
  if (data) {
    const problem = callProblem(data.signature) ?? signatureProblem(data.signature);
    if (!problem) return data;
    const line = lineOf(
      source,
      'exercise.ts',
      '',
      data.signature.kind === 'class' ? 'operations:' : 'parameters:',
    );
    throw new ExerciseError(source.slug, {
      file: 'exercise.ts',
      line,
      message: `In the signature, ${problem}.`,
    });
  }
  const issue = error.issues[0]!;
  const path = issue.path.filter((key) => key !== 'signature' && key !== 'driver');
  const groupName = path[0] === 'groups' && (reply as Partial<Description>).groups?.[path[1] as number]?.name;
  const line = lineOf(
    source,
    'exercise.ts',
    typeof groupName === 'string' ? groupName : '',
    `${String(path[0])}:`,
  );
  throw new ExerciseError(source.slug, {
    file: 'exercise.ts',
    line,
    message: `${path.map((key) => (key === 'chosen' ? 'cases' : String(key))).join('.')}: ${issue.message}.`,
  });
}
