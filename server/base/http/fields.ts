import { z } from 'zod';

export function lineField(what: string, max: number): z.ZodString {
  return z
    .string(`Enter ${what}.`)
    .trim()
    .min(1, `Enter ${what}.`)
    .max(max, `Enter ${what} of at most ${max} characters.`)
    .regex(/^\P{Cc}*$/u, `Enter ${what} as one line of plain text.`);
}

export function numberField(what: string, min: number, max: number): z.ZodNumber {
  const error = `${what} must be a number from ${min} to ${max}.`;
  return z.number(error).min(min, error).max(max, error);
}

export function countField(what: string, min: number, max: number): z.ZodNumber {
  const error = `${what} must be a whole number from ${min} to ${max}.`;
  return z.number(error).int(error).min(min, error).max(max, error);
}
