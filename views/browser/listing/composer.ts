import { find, onClick } from '../dom.ts';
import { onKey } from '../keys.ts';
import { lineAt, placeOf } from './lines.ts';

/** The one form for a new comment. It moves to the line that is chosen, with whatever has been typed. */
export class Composer {
  readonly #form: HTMLFormElement;
  readonly #text: HTMLTextAreaElement;
  readonly #line: HTMLInputElement;
  readonly #file: HTMLSelectElement | null;

  constructor(form: HTMLFormElement) {
    this.#form = form;
    this.#text = find('textarea', form);
    this.#line = find('[name=line]', form);
    this.#file = form.querySelector('select');

    find('#code-files').addEventListener('click', ({ target }) => {
      const line = (target as Element).closest<HTMLElement>('.listing > li');
      // Selecting code to copy it ends in a click too.
      if (line && !(target as Element).closest('.thread') && !getSelection()?.toString()) this.#moveTo(line);
    });
    const openByKey = (): void =>
      this.#moveTo(
        document.querySelector<HTMLElement>('.running-line') ??
          document.querySelector<HTMLElement>('.faulty-line') ??
          this.#named(),
      );
    onClick('#add-comment', openByKey);
    onKey('c', openByKey);
    for (const field of [this.#line, this.#file])
      field?.addEventListener('input', () => this.#moveTo(this.#named(), field));

    this.#text.addEventListener('input', () => this.#filterPhrases());
    onClick('[data-phrase]', ({ textContent }) => {
      this.#text.value = textContent;
      this.#filterPhrases();
      this.#text.focus();
    });
    onClick('[data-cancel]', () => this.close());
    form.addEventListener('keydown', ({ key }) => {
      if (key === 'Escape' && !this.#text.value) this.close();
    });
  }

  close(): void {
    this.#text.value = '';
    find<HTMLInputElement>('[name=savePhrase]', this.#form).checked = false;
    find('#code-files').append(this.#form);
    find('#add-comment').focus({ preventScroll: true });
  }

  #named(): HTMLElement | undefined {
    return lineAt({ file: this.#file?.value, line: this.#line.valueAsNumber || 1 });
  }

  #moveTo(line: HTMLElement | undefined, focus: HTMLElement = this.#text): void {
    if (!line) return;
    const place = placeOf(line);
    if (focus !== this.#line) this.#line.value = String(place.line);
    if (this.#file) this.#file.value = place.file!;
    if (this.#form.parentElement !== line) line.append(this.#form);
    this.#filterPhrases();
    focus.focus({ preventScroll: true });
    this.#form.scrollIntoView({ block: 'nearest' });
  }

  /** What is typed narrows the phrases down, so choosing one replaces only words that it holds. */
  #filterPhrases(): void {
    const words = this.#text.value.toLowerCase().split(/\s+/);
    for (const phrase of this.#form.querySelectorAll('[data-phrase]'))
      phrase.parentElement!.hidden = !words.every((word) => phrase.textContent.toLowerCase().includes(word));
  }
}
