/** The source cannot be run. */
export class CompileError extends Error {
  /** Where, in the JavaScript that the types were stripped to. */
  readonly offset: number | undefined;

  constructor(message: string, offset?: number) {
    super(message);
    this.offset = offset;
  }
}
