const MAX_ITEMS = 50;

function listed(open: string, items: string[], count: number, close: string): string {
  if (count > items.length) items.push(`… ${count - items.length} more`);
  return items.length === 0 ? open + close : `${open} ${items.join(', ')} ${close}`;
}

function first<T>(items: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === MAX_ITEMS) break;
  return taken;
}

/** A value as the console shows it, stopping after about `room` characters. */
export function inspect(value: unknown, room: number): string {
  const ancestors: object[] = [];

  function show(item: unknown): string {
    if (room < 0) return '…';
    room -= 3;
    if (typeof item === 'string') {
      const text = JSON.stringify(item.slice(0, Math.max(room, 0) + 1));
      room -= text.length;
      return text;
    }
    if (typeof item === 'function') return `[Function ${item.name}]`;
    if (typeof item === 'bigint') return `${item}n`;
    if (typeof item !== 'object' || item === null) return String(item);
    if (item instanceof Error) return `${item.name}: ${item.message}`;
    if (ancestors.includes(item)) return '[Circular]';
    if (ancestors.length > 5) return Array.isArray(item) ? '[…]' : '{…}';
    ancestors.push(item);
    const text = showObject(item);
    ancestors.pop();
    return text;
  }

  function showObject(object: object): string {
    if (Array.isArray(object)) return listed('[', first(object).map(show), object.length, ']');
    if (object instanceof Set) return listed('Set {', first(object).map(show), object.size, '}');
    if (object instanceof Map) {
      const entries = first(object).map(([key, item]) => `${show(key)} => ${show(item)}`);
      return listed('Map {', entries, object.size, '}');
    }
    const name = (object.constructor as { name?: unknown } | undefined)?.name;
    const names = Object.keys(object);
    const fields = first(names).map((key) => `${key}: ${show((object as Record<string, unknown>)[key])}`);
    return listed(
      typeof name === 'string' && name !== 'Object' ? `${name} {` : '{',
      fields,
      names.length,
      '}',
    );
  }

  return show(value);
}
