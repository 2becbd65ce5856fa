/** A source as a row of tokens, from which layout, comments, types and the choice of names are gone. */
export interface Tokens {
  /** Positive for a piece of syntax. Negative for a name, and then equal wherever the name is. */
  codes: number[];
  /** The line of each token. */
  lines: number[];
}
