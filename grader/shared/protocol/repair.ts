import type { CaseOrder } from './orders.ts';

export interface Span {
  start: number;
  end: number;
}

/** What an exercise's nodes call their value, and their links beyond the standard ones. */
export interface NodeNames {
  value: string;
  links: string[];
}

export const siteKinds = ['expression', 'statement', 'gap'] as const;

/** A part of a source that can be switched for another while it runs. A gap is the place between statements. */
export interface Site extends Span {
  kind: (typeof siteKinds)[number];
}

/** Whether `inner` is `outer` or a part of it. A gap at the edge of a statement is beside it. */
export function holds(outer: Site, inner: Site): boolean {
  if (inner.kind === 'gap') return outer === inner || (outer.start < inner.start && inner.end < outer.end);
  return outer.start <= inner.start && inner.end <= outer.end;
}

export interface Splice extends Span {
  text: string;
  /** The index of the site that holds it. */
  site: number;
}

/** What is wrong with code that an edit mends. Each has a sentence for the student. */
export const faults = [
  'boundary',
  'comparison',
  'logic',
  'condition',
  'extra-condition',
  'tie',
  'truthiness',
  'arithmetic',
  'value',
  'start',
  'returned',
  'name',
  'field',
  'method',
  'node-or-value',
  'arguments',
  'sides',
  'order',
  'control',
  'result-lost',
  'nesting',
  'shared',
  'missing-value',
  'guard',
  'missing-step',
  'missing-return',
  'extra-step',
  'step',
  'moving-limit',
  'left-over',
  'constant',
  'text-order',
  'looks-ahead',
  'loop-on-nothing',
] as const;

export type Fault = (typeof faults)[number];

/** One small change to a student's source. */
export interface Edit {
  fault: Fault;
  /** How unlikely it is that this is what the student meant: 1 for a common slip, up to about 6. */
  cost: number;
  splices: Splice[];
  /** The lines that it blames, the likeliest first. */
  lines: number[];
  /** The code that the sentence quotes. */
  focus: Span;
}

/** An assignment to a field, which may be one of the input's. The field is null where it is computed. */
export interface Write extends Span {
  site: number;
  line: number;
  field: string | null;
}

export interface EditList {
  sites: Site[];
  writes: Write[];
  edits: Edit[];
}

export const kinds = ['node', 'number', 'string', 'boolean', 'array', 'map', 'function', 'unknown'] as const;

/** What a variable seems to hold, going by how it is used. */
export type Kind = (typeof kinds)[number];

export const pieceForms = ['statement', 'condition', 'value'] as const;

/** A bit of the reference with its names taken out. A number in `parts` is an index into `holes`. */
export interface Piece {
  form: (typeof pieceForms)[number];
  parts: (string | number)[];
  holes: Kind[];
}

/** The global array that tells a woven source which version of each site to run; 0 is the student's own. */
export const PICKS = '$tgPicks';

/** Like every order for a student's isolate, it holds no expected value. */
export interface RepairOrder {
  /** Each is the JSON of the CaseOrders that run in one module. */
  probes: string[];
  candidates: { picks: [site: number, version: number][]; probes: number[] }[];
  siteCount: number;
  loadSteps: number;
  /** How deep calls may go. Unwinding a deep stack is slow, and many candidates recurse for ever. */
  callDepth: number;
  /** Report the sites that each run reaches. */
  trace: boolean;
  countVisits: boolean;
}

export type ProbeOrder = CaseOrder[];

export interface RepairReply {
  /** Each different thing that a probe's last call came to. A call that did not finish has no answer. */
  outcomes: { answer?: string; visits?: number[] }[];
  /** For each candidate, an index into `outcomes` for each probe, until its patience ran out. */
  results: number[][];
  /** When traced: the sites of each run, in the order of `results`. */
  reached: number[][];
  /** The most that loading the module took. */
  loadSteps: number;
}
