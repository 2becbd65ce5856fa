import { z } from 'zod';
import { verdicts } from '../../grader/shared/result.ts';

const verdict = z.enum(verdicts);
const file = z.string().optional().describe('In a project: the file that the line is in.');
const location = z.object({ file, line: z.int(), column: z.int() });

const caseReport = z.object({
  input: z.array(z.unknown()).describe('The argument list; for a class, the operations.'),
  call: z.string(),
  expected: z.unknown(),
  actual: z.unknown(),
  verdict,
  message: z.string(),
  location: location.optional(),
  test: z
    .object({ code: z.string().nullable() })
    .optional()
    .describe(
      "For a Jest test. Then `call` is its name, `input` its number, and `message` holds Jest's diff.",
    ),
});

/** The part of a result that other programs may rely on. */
export const resultSchema = z.object({
  exercise: z.string(),
  version: z.string(),
  verdict,
  score: z.number().nullable().describe('Null for grader-error, which is no grade.'),
  maxScore: z.number(),
  message: z.string(),
  location: location.optional(),
  groups: z.array(
    z.object({
      name: z.string(),
      hidden: z.boolean(),
      verdict,
      score: z.number(),
      maxScore: z.number(),
      failure: caseReport
        .optional()
        .describe('The first failing case. For a hidden group only staff get it.'),
    }),
  ),
  output: z.string().describe('What the code printed on the examples.'),
  mistake: z.object({ id: z.string(), hint: z.string() }).nullable(),
  diagnosis: z
    .object({
      trait: z.string().nullable().describe('A sentence that says on which inputs the code fails.'),
      file,
      line: z.int().nullable(),
      text: z.string().describe('The whole diagnosis as plain text. It starts with the trait.'),
      summary: z.string().describe('A few words by which failures can be grouped.'),
    })
    .nullable(),
  repair: z
    .array(z.object({ file, line: z.int(), before: z.string(), after: z.string() }))
    .nullable()
    .describe('The lines that a small edit mends. Always null for a student.'),
  counterexample: caseReport
    .extend({ output: z.string().optional().describe('What the code printed on this input.') })
    .nullable(),
  growth: z
    .object({
      sizes: z.array(z.number()),
      steps: z.array(z.number()),
      referenceSteps: z.array(z.number()),
      label: z.string(),
    })
    .nullable(),
  withheld: z
    .literal(true)
    .optional()
    .describe('Present when verdict and score are those of the examples alone.'),
});
