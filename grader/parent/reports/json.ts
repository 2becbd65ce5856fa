import { printableText } from './printable.ts';

/** JSON that is also safe on a terminal: `JSON.stringify` leaves some controls as they are. */
export function formatJson(value: unknown): string {
  return `${printableText(JSON.stringify(value, null, 2))}\n`;
}
