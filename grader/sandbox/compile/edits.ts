interface Span {
  start: number;
  end: number;
}

/** Changes to a text, applied at once. Those at one place keep the order in which they were made. */
export class Edits {
  readonly #edits: (Span & { text: string })[] = [];

  insert(at: number, text: string): void {
    this.#edits.push({ start: at, end: at, text });
  }

  /** An insertion whose text is filled in later, keeping its place ahead of later ones. */
  reserve(at: number): { text: string } {
    const edit = { start: at, end: at, text: '' };
    this.#edits.push(edit);
    return edit;
  }

  replace({ start, end }: Span, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** Inserts `before` now, and returns what inserts `after`, so that wrappings nest as a walk does. */
  wrap({ start, end }: Span, before: string, after: string): () => void {
    this.insert(start, before);
    return () => this.insert(end, after);
  }

  apply(original: string): string {
    this.#edits.sort((a, b) => a.start - b.start || a.end - a.start - (b.end - b.start));
    let result = '';
    let copied = 0;
    for (const { start, end, text } of this.#edits) {
      if (start < copied) continue;
      result += original.slice(copied, start) + text;
      copied = end;
    }
    return result + original.slice(copied);
  }

  /** Where an offset in the result of `apply` came from. */
  originalOffset(offset: number): number {
    let growth = 0;
    let copied = 0;
    for (const { start, end, text } of this.#edits) {
      if (start < copied) continue;
      if (offset < start + growth) break;
      if (offset < start + growth + text.length) return start;
      growth += text.length - (end - start);
      copied = end;
    }
    return offset - growth;
  }
}
