import type { Replay } from '../../../grader/shared/replay.ts';
import { find } from '../dom.ts';
import { ProjectEditor } from '../editor/project-editor.ts';
import { Player } from '../replay/player.ts';
import { Tabs } from '../tabs.ts';
import { onAction, useLineLinks, useRunKeys } from '../workspace/actions.ts';
import { Connection, type Identity } from '../workspace/connection.ts';
import { offerFileActions } from '../workspace/file-actions.ts';
import { withTypedInput } from '../workspace/own-input.ts';
import { Results } from '../workspace/results.ts';
import { makeSplitter } from '../workspace/splitter.ts';
import { useSpotlight } from '../workspace/spotlight.ts';

interface Setup extends Identity {
  draftId: number;
  /** The starter, the reference, the alternatives and the mistakes, by path. */
  answers: Record<string, string>;
  declarations: string;
}

const setup = JSON.parse(find('[data-trial]').dataset.trial!) as Setup;
const connection = new Connection(setup);
const results = new Results();
const editor: ProjectEditor = new ProjectEditor({
  text: setup.answers['starter.ts']!,
  declarations: setup.declarations,
  onChange(source) {
    player.noteEdit(source);
    results.compareWith(editor);
  },
});
const player: Player = new Player(find('#replay'), (place) => editor.markLine(place));
const tabs = new Tabs(find('#output-tabs'), (panel) => player.setVisible(panel === 'replay'));

function send<Answer>(action: string, body: object): Promise<Answer> {
  return connection.post(`/authoring/drafts/${setup.draftId}/try/${action}`, {
    source: editor.text,
    ...body,
  });
}

function reveal(panel: string): void {
  find('.bench').classList.add('has-output');
  tabs.show(panel);
  find('#output-tabs').scrollIntoView({ block: 'nearest' });
}

async function showResult(action: 'run' | 'submit', body: object = {}): Promise<void> {
  const source = editor.text;
  results.show((await send<{ html: string }>(action, body)).html, source);
  results.compareWith(editor);
  reveal('result');
  if (editor.holds(source)) editor.markLine(results.faultyLine, 'faulty');
}

async function replay(on: object): Promise<void> {
  const source = editor.text;
  const recording = await send<Replay>('replay', on);
  reveal('replay');
  player.load(recording, source);
  player.noteEdit(editor.text);
}

onAction('#run', () => showResult('run'));
onAction('#submit', () => showResult('submit'));
onAction('#run-input', () => withTypedInput((input) => showResult('run', { input })));
onAction('#replay-input', () => withTypedInput((input) => replay({ input })));
onAction('[data-replay]', ({ dataset }) => replay({ calls: JSON.parse(dataset.replay!) as unknown }));
useLineLinks(editor);
offerFileActions(editor);
useRunKeys();
useSpotlight();

const answer = find<HTMLSelectElement>('#answer');
answer.addEventListener('change', () => {
  editor.replaceText(setup.answers[answer.value]!);
  results.clearUnlessFrom(editor);
});
document.querySelectorAll<HTMLElement>('.splitter').forEach(makeSplitter);
