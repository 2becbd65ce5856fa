/** Splits pairs into those that hang together. The order of the pairs is kept, within a group and between groups. */
export function groupsOf<Pair extends { a: number; b: number }>(
  pairs: Pair[],
): { members: number[]; pairs: Pair[] }[] {
  const membersWith = new Map<number, number[]>();
  for (const { a, b } of pairs) {
    const [one, other] = [membersWith.get(a) ?? [a], membersWith.get(b) ?? [b]];
    if (one === other) continue;
    const [larger, smaller] = one.length > other.length ? [one, other] : [other, one];
    larger.push(...smaller);
    for (const member of [a, b, ...smaller]) membersWith.set(member, larger);
  }
  return [...Map.groupBy(pairs, ({ a }) => membersWith.get(a)!)].map(([members, own]) => ({
    members: members.sort((x, y) => x - y),
    pairs: own,
  }));
}
