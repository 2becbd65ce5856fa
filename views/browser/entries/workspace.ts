import { find, onClick } from '../dom.ts';
import { Tabs } from '../tabs.ts';
import { onAction, useLineLinks, useRunKeys } from '../workspace/actions.ts';
import { showFailure } from '../workspace/banner.ts';
import { offerFileActions } from '../workspace/file-actions.ts';
import { withTypedInput } from '../workspace/own-input.ts';
import { makeSplitter } from '../workspace/splitter.ts';
import { useSpotlight } from '../workspace/spotlight.ts';
import { offerUpload } from '../workspace/upload.ts';
import { Workspace, type Setup } from '../workspace/workspace.ts';

const setup = JSON.parse(find('[data-workspace]').dataset.workspace!) as Setup;
const workspace = new Workspace(setup);

onAction('#run', () => workspace.run());
onAction('#submit', () => workspace.submit());
onAction('#run-input', () => withTypedInput((input) => workspace.run(input)));
onAction('#replay-input', () => withTypedInput((input) => workspace.replay({ input })));
onAction('[data-replay]', ({ dataset }) => workspace.replay({ calls: JSON.parse(dataset.replay!) }));
onAction('[data-restore]', ({ dataset }) => workspace.restore(dataset.restore!));
onAction('[data-compare]', ({ dataset }) => workspace.compare(dataset.compare!));
onAction('[data-submission]', ({ dataset }) => workspace.openSubmission(Number(dataset.submission)));
onClick('#edit-viewed', () => workspace.editViewed());
onClick('#leave-viewed', () => workspace.backToDraft());

useLineLinks(workspace.editor);
offerFileActions(workspace.editor);
offerUpload((files) => workspace.upload(files));
useRunKeys();
useSpotlight();
new Tabs(find('#task-tabs'));
document.querySelectorAll<HTMLElement>('.splitter').forEach(makeSplitter);
if (setup.submissionId) workspace.openSubmission(setup.submissionId).catch(showFailure);
