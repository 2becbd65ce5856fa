import type { z } from 'zod';
import { Refusal } from '../refusal.ts';

/** A schema's own messages are whole sentences. Zod's are not, and need the field's name. */
function describeIssue({ path, message }: z.core.$ZodIssue): string {
  if (message.endsWith('.')) return message;
  return path.length > 0 ? `${path.join('.')}: ${message}.` : `${message}.`;
}

/** The parsed value, or a 400 that says what is wrong with it. */
export function validate<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new Refusal(400, [...new Set(parsed.error.issues.map(describeIssue))].slice(0, 5).join(' '));
}
