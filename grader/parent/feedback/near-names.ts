/** Names that are taken for one another, though they are not spelt alike. */
const relatives = [
  ['val', 'value', 'data', 'key'],
  ['length', 'size', 'count', 'len'],
  ['push', 'add', 'append', 'enqueue'],
  ['shift', 'dequeue', 'poll', 'popleft'],
  ['includes', 'has', 'contains'],
  ['set', 'put'],
  ['delete', 'remove'],
  ['edges', 'neighbors', 'neighbours'],
  ['isword', 'isend', 'isendofword', 'end'],
  ['null', 'none', 'nil'],
  ['this', 'self'],
];

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function distance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= one.length; i++) {
    const [above, row] = [rows[i - 1]!, (rows[i] = [i])];
    for (let j = 1; j <= other.length; j++) {
      const isSwap = i > 1 && j > 1 && one[i - 1] === other[j - 2] && one[i - 2] === other[j - 1];
      const changed = above[j - 1]! + Number(one[i - 1] !== other[j - 1]);
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        changed,
        isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
  }
  return rows[one.length]![other.length]!;
}

/** Lower is nearer; undefined when they are not near at all. */
function gap(one: string, other: string): number | undefined {
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one];
  const allowed = longer.length < 3 ? 0 : longer.length < 6 ? 1 : 2;
  const slips = longer.length - shorter.length > allowed ? Infinity : distance(one, other);
  if (slips <= allowed) return slips;
  if (relatives.some((names) => names.includes(one) && names.includes(other))) return 1.5;
  return shorter.length >= 3 && longer.startsWith(shorter) ? 3 : undefined;
}

/** The names that `written` may be a slip for, the likeliest first. */
export function nearNames(written: string, names: Iterable<string>): string[] {
  return [...new Set(names)]
    .flatMap((name) => {
      const far = name === written ? undefined : gap(written.toLowerCase(), name.toLowerCase());
      return far === undefined ? [] : { name, far };
    })
    .sort((a, b) => a.far - b.far)
    .map(({ name }) => name);
}
