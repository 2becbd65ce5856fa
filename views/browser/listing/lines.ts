// The lines of the partial `comments/listing`.

export interface Place {
  /** Left out, it is the first file. */
  file?: string | undefined;
  line: number;
}

export function listings(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>('#code-files .listing')];
}

export function lineAt({ file, line }: Place): HTMLElement | undefined {
  const listing = listings().find(({ dataset }) => !file || dataset.file === file);
  return listing?.children[line - 1] as HTMLElement | undefined;
}

export function placeOf(line: HTMLElement): Place {
  const listing = line.parentElement!;
  return { file: listing.dataset.file, line: [...listing.children].indexOf(line) + 1 };
}

/** Moves a mark to a line, or with null takes it away. */
export function markLine(mark: 'faulty-line' | 'running-line', place: Place | null): HTMLElement | undefined {
  document.querySelector(`#code-files .${mark}`)?.classList.remove(mark);
  const line = place ? lineAt(place) : undefined;
  line?.classList.add(mark);
  return line;
}
