/** What a watched program can be seen to do. */
export type Deed = 'loop' | 'array' | 'collection' | 'recursion' | 'call';

/** Each rule forbids one deed, or demands it. */
export const sourceRules = {
  'no-loops': { deed: 'loop', demanded: false },
  'no-arrays': { deed: 'array', demanded: false },
  'no-maps-or-sets': { deed: 'collection', demanded: false },
  'no-recursion': { deed: 'recursion', demanded: false },
  'must-recurse': { deed: 'recursion', demanded: true },
} as const satisfies Record<string, { deed: Deed; demanded: boolean }>;

export type RuleName = keyof typeof sourceRules;

export interface SourceRule {
  rule: RuleName;
  /** It holds only while the function or method of this name is running. */
  in?: string;
  /** The index of the group that it costs. Absent when it costs every group. */
  group?: number;
}

/** The runtime stops each case at the first such deed, as `rule-broken`. */
export interface Watch {
  deed: Deed;
  in?: string;
}
