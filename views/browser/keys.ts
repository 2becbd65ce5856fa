/** A letter pressed by itself, anywhere but where it would be typed. */
export function onKey(letter: string, act: () => void): void {
  document.addEventListener('keydown', (event) => {
    if (event.key.toLowerCase() !== letter || event.ctrlKey || event.metaKey || event.altKey) return;
    if ((event.target as Element).matches('textarea, select, input:not([type=range], [type=checkbox])'))
      return;
    event.preventDefault();
    act();
  });
}
