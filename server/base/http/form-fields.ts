import { z } from 'zod';

export const switchField = z.enum(['true', 'false']).transform((text) => text === 'true');

/** A form sends only text. An empty field is one that was left out. */
export function formText(value: unknown): unknown {
  return typeof value === 'string' && value.trim() === '' ? undefined : value;
}

export function formNumber(value: unknown): unknown {
  return typeof formText(value) === 'string' ? Number(value) : formText(value);
}
