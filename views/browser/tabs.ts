import { find } from './dom.ts';

/** A `role="tablist"` whose tabs name their panels in `aria-controls`. Without scripts every panel shows. */
export class Tabs {
  readonly #tabs: HTMLElement[];
  readonly #onShow: ((panelId: string) => void) | undefined;

  constructor(list: HTMLElement, onShow?: (panelId: string) => void) {
    this.#tabs = [...list.querySelectorAll<HTMLElement>('[role=tab]')];
    this.#tabs.forEach((tab, index) => {
      tab.addEventListener('click', () => this.#select(tab));
      tab.addEventListener('keydown', (event) => {
        const wanted = {
          ArrowLeft: index - 1,
          ArrowRight: (index + 1) % this.#tabs.length,
          Home: 0,
          End: -1,
        }[event.key];
        if (wanted === undefined) return;
        event.preventDefault();
        const next = this.#tabs.at(wanted)!;
        this.#select(next);
        next.focus();
      });
    });
    this.#select(find('[aria-selected=true]', list));
    this.#onShow = onShow;
  }

  show(panelId: string): void {
    this.#select(this.#tabs.find((tab) => tab.getAttribute('aria-controls') === panelId)!);
  }

  #select(chosen: HTMLElement): void {
    for (const tab of this.#tabs) {
      tab.setAttribute('aria-selected', String(tab === chosen));
      tab.tabIndex = tab === chosen ? 0 : -1;
      find(`#${tab.getAttribute('aria-controls')}`).hidden = tab !== chosen;
    }
    this.#onShow?.(chosen.getAttribute('aria-controls')!);
  }
}
