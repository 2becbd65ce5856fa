/** One small change to a source. */
export interface Mutation {
  start: number;
  end: number;
  text: string;
  /** As an author writes it in an `equivalent(…)` comment. */
  change: string;
}
