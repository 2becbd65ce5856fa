import { find, onClick } from '../dom.ts';
import { Tabs } from '../tabs.ts';
import { onAction, useLineLinks, useRunKeys } from '../workspace/actions.ts';
import { offerFileActions } from '../workspace/file-actions.ts';
import { makeSplitter } from '../workspace/splitter.ts';
import { offerUpload } from '../workspace/upload.ts';
import { Workspace, type Setup } from '../workspace/workspace.ts';

const setup = JSON.parse(find('[data-workspace]').dataset.workspace!) as Setup;
const workspace = new Workspace(setup);
const typedInput = (): string => find<HTMLTextAreaElement>('#input').value;

onAction('#run', () => workspace.run());
onAction('#submit', () => workspace.submit());
onAction('#run-input', () => workspace.run(typedInput()));
onAction('#replay-input', () => workspace.replay({ input: typedInput() }));
onAction('[data-replay]', ({ dataset }) => workspace.replay({ calls: JSON.parse(dataset.replay!) }));
onAction('[data-restore]', ({ dataset }) => workspace.restore(dataset.restore!));
onAction('[data-compare]', ({ dataset }) => workspace.compare(dataset.compare!));
onClick('[data-submission]', ({ dataset }) => workspace.showSubmission(Number(dataset.submission)));

useLineLinks(workspace.editor);
offerFileActions(workspace.editor);
offerUpload((files) => workspace.upload(files));
useRunKeys();
new Tabs(find('#task-tabs'));
document.querySelectorAll<HTMLElement>('.splitter').forEach(makeSplitter);
if (setup.submissionId) workspace.showSubmission(setup.submissionId);
