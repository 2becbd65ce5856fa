import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import { onKey } from '../keys.ts';
import { markLine } from '../listing/lines.ts';
import { Player } from '../replay/player.ts';
import { Tabs } from '../tabs.ts';
import { onAction } from '../workspace/actions.ts';
import { Connection, type Identity } from '../workspace/connection.ts';

onKey('j', () => document.querySelector<HTMLElement>('a[rel=next]')?.click());
onKey('k', () => document.querySelector<HTMLElement>('a[rel=prev]')?.click());

const override = document.querySelector<HTMLFormElement>('#override');
let isSent = false;
override?.addEventListener('submit', () => (isSent = true));
window.addEventListener('beforeunload', (event) => {
  const fields = [...(override?.querySelectorAll('input') ?? [])];
  if (!isSent && fields.some(({ value, defaultValue }) => value !== defaultValue)) event.preventDefault();
});

/** Only the code's own pane scrolls, so that the replay's buttons hold still. */
function reveal(line: Element | null | undefined): void {
  if (!line) return;
  const pane = find('#code');
  const offset = line.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  if (offset < 0 || offset > pane.clientHeight - 40) pane.scrollTop += offset - pane.clientHeight / 2;
}

function useReplay({ path, ...identity }: Identity & { path: string }): void {
  const connection = new Connection(identity);
  const player = new Player(find('#replay'), (place) => reveal(markLine('running-line', place)));
  const tabs = new Tabs(find('#marking-tabs'), (panel) => player.setVisible(panel === 'replay-panel'));

  async function replay(on: object): Promise<void> {
    const { replay, source } = await connection.post<{ replay: Replay; source: string }>(path, on);
    tabs.show('replay-panel');
    document.querySelector('#replay-on')?.removeAttribute('open');
    player.load(replay, source);
  }

  onAction('[data-replay]', ({ dataset }) => replay({ calls: JSON.parse(dataset.replay!) as unknown }));
  onAction('#replay-input', () => replay({ input: find<HTMLTextAreaElement>('#input').value }));
}

const { replaySetup } = find('.marking').dataset;
if (replaySetup) {
  useReplay(JSON.parse(replaySetup) as Parameters<typeof useReplay>[0]);
  if (!location.hash) reveal(document.querySelector('.faulty-line'));
}
