import { find, onClick } from '../dom.ts';
import { Tabs } from '../tabs.ts';
import { clearBanner, showFailure } from '../workspace/banner.ts';
import { makeSplitter } from '../workspace/splitter.ts';
import { Workspace, type Setup } from '../workspace/workspace.ts';

const setup = JSON.parse(find('[data-workspace]').dataset.workspace!) as Setup;
const workspace = new Workspace(setup);
const typedInput = (): string => find<HTMLTextAreaElement>('#input').value;
let isBusy = false;

/** One request at a time, so that a double click submits once. */
function onAction(selector: string, act: (button: HTMLElement) => Promise<void>): void {
  onClick(selector, async (button) => {
    if (isBusy) return;
    isBusy = true;
    button.setAttribute('aria-disabled', 'true');
    clearBanner();
    try {
      await act(button);
    } catch (error) {
      showFailure(error);
      find('#banner').scrollIntoView({ block: 'nearest' });
    } finally {
      isBusy = false;
      button.removeAttribute('aria-disabled');
    }
  });
}

onAction('#run', () => workspace.run());
onAction('#submit', () => workspace.submit());
onAction('#run-input', () => workspace.run(typedInput()));
onAction('#replay-input', () => workspace.replay({ input: typedInput() }));
onAction('[data-replay]', ({ dataset }) => workspace.replay({ calls: JSON.parse(dataset.replay!) }));
onAction('[data-restore]', ({ dataset }) => workspace.restore(dataset.restore!));
onAction('[data-compare]', ({ dataset }) => workspace.compare(dataset.compare!));
onClick('[data-submission]', ({ dataset }) => workspace.showSubmission(Number(dataset.submission)));
onClick('[data-line]', ({ dataset }) =>
  workspace.editor.goTo({ line: Number(dataset.line), column: Number(dataset.column) }),
);

document.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (event.repeat) return;
  const run = event.target === document.querySelector('#input') ? '#run-input' : '#run';
  find(event.shiftKey ? '#submit' : run).click();
});

new Tabs(find('#task-tabs'));
document.querySelectorAll<HTMLElement>('.splitter').forEach(makeSplitter);
if (setup.submissionId) workspace.showSubmission(setup.submissionId);
