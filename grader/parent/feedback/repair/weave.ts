import {
  holds,
  PICKS,
  type Edit,
  type Site,
  type Span,
  type Splice,
} from '../../../shared/protocol/repair.ts';

export interface Woven {
  source: string;
  /** For each edit, the version of each site that makes it. */
  picks: Map<Edit, [site: number, version: number][]>;
}

export function applySplices(
  text: string,
  splices: Splice[],
  { start, end }: Span = { start: 0, end: text.length },
): string {
  let [result, copied] = ['', start];
  for (const splice of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, splice.start) + splice.text;
    copied = splice.end;
  }
  return result + text.slice(copied, end);
}

function switchBetween({ kind }: Site, index: number, own: string, others: string[]): string {
  const pick = `${PICKS}[${index}]`;
  if (kind === 'expression')
    return `(!${pick}?(${own}):${others.map((text, at) => `${pick}===${at + 1}?(${text}):`).join('')}0)`;
  const cases = others.map((text, at) => `if(${pick}===${at + 1}){${text}\n}`).join('');
  return kind === 'gap' ? `;if(${pick}){${cases}}` : `{if(!${pick}){${own}\n}else{${cases}}}`;
}

/**
 * One source that can behave as any of these edits, or any two that do not overlap, so that a candidate costs
 * a run and no compiling. The sites in `watched` get a switch even without an edit, to show when they are reached.
 */
export function weave(text: string, sites: Site[], edits: Iterable<Edit>, watched: number[] = []): Woven {
  const versions = new Map<number, string[]>(watched.map((site) => [site, []]));
  const picks: Woven['picks'] = new Map();
  for (const edit of edits) {
    const own = [...Map.groupBy(edit.splices, ({ site }) => site)].map(
      ([site, splices]): [number, number] => {
        if (!versions.has(site)) versions.set(site, []);
        return [site, versions.get(site)!.push(applySplices(text, splices, sites[site]))];
      },
    );
    picks.set(edit, own);
  }
  const rank = (index: number): number => ['gap', 'statement', 'expression'].indexOf(sites[index]!.kind);
  const order = [...versions.keys()].sort(
    (a, b) => sites[a]!.start - sites[b]!.start || rank(a) - rank(b) || sites[b]!.end - sites[a]!.end,
  );
  let next = 0;
  function write(outer: Site): string {
    let [result, copied] = ['', outer.start];
    while (next < order.length && holds(outer, sites[order[next]!]!)) {
      const index = order[next++]!;
      const site = sites[index]!;
      const own = site.kind === 'gap' ? '' : write(site);
      result += text.slice(copied, site.start) + switchBetween(site, index, own, versions.get(index)!);
      copied = site.end;
    }
    return result + text.slice(copied, outer.end);
  }
  return { source: write({ kind: 'statement', start: 0, end: text.length }), picks };
}
