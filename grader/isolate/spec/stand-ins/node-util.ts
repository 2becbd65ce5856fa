import { inspect } from '../../inspect.ts';

const ROOM = 200;

const show = (value: unknown): string => inspect(value, ROOM);
const placeholders: Record<string, (value: unknown) => unknown> = {
  s: (value) => (typeof value === 'string' ? value : show(value)),
  d: (value) => (typeof value === 'bigint' ? show(value) : Number(value)),
  i: (value) => Number.parseInt(String(value)),
  f: (value) => Number.parseFloat(String(value)),
  j: (value) => JSON.stringify(value),
  o: show,
  O: show,
};

/** Node's `format`, as `each` calls it for a title: with one value, for the first placeholder. */
export function format(title: string, value: unknown): string {
  return title.replace(/%([sdifjoO])/, (_, letter: string) => String(placeholders[letter]!(value)));
}
