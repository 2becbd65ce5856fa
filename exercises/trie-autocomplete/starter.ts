export class Autocomplete {
  add(word: string): void {
    // Your code here.
  }

  suggest(prefix: string, k: number): string[] {
    return [];
  }
}
