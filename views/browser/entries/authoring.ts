import { CheckPanel, type Checked } from '../authoring/check-panel.ts';
import { DraftSync } from '../authoring/draft-sync.ts';
import { beginEquivalentMark } from '../authoring/equivalent-mark.ts';
import { offerFileActions } from '../authoring/file-actions.ts';
import { asEdited, FileEditors } from '../authoring/file-editors.ts';
import type { SavedDraft } from '../authoring/merge.ts';
import { Preview } from '../authoring/preview.ts';
import { UnsavedEdits } from '../authoring/unsaved-edits.ts';
import { find, onClick } from '../dom.ts';
import { startTypeChecker } from '../editor/type-checking.ts';
import { Tabs } from '../tabs.ts';
import { onAction } from '../workspace/actions.ts';
import { showBanner, showFailure } from '../workspace/banner.ts';
import { Connection, type Identity } from '../workspace/connection.ts';
import { makeSplitter } from '../workspace/splitter.ts';

interface Setup extends Identity {
  draftId: number;
  saved: SavedDraft;
  declarations: Record<string, string>;
}

const setup = JSON.parse(find('[data-authoring]').dataset.authoring!) as Setup;
const path = `/authoring/drafts/${setup.draftId}`;
const preview = new Preview(setup.draftId, (text) => editors.declare(text));
const checks = new CheckPanel();
const tabs = new Tabs(find('#side-tabs'));
let checkedFiles: Record<string, string> = {};

const draft = new DraftSync({
  ...setup,
  connection: new Connection(setup),
  unsaved: new UnsavedEdits(setup.userId, setup.draftId),
  onStatus: (status) => (find('#draft-status').textContent = status),
  onSaved() {
    checks.noteRevision(draft.revision);
    void preview.show(draft.revision);
  },
  onFailure: (failure) => failure.isPassing || showFailure(failure),
  onMerged(from, copies) {
    editors.refresh();
    showBanner(
      'info',
      from === 'elsewhere'
        ? 'This draft was changed elsewhere too, and has both sets of changes now.'
        : 'Your unsaved changes were recovered.',
      copies.length > 0 ? ` Where they clashed, the other text is in ${copies.join(' and ')}.` : '',
    );
  },
});

const editors = new FileEditors(
  startTypeChecker(setup.declarations),
  () => draft.files,
  (file, text) => draft.change({ ...draft.files, [file]: text }),
);

async function check(action: 'check' | 'publish', options: object = {}): Promise<Checked> {
  await draft.save();
  const { files } = draft;
  tabs.show('check');
  find('#side-tabs').scrollIntoView({ block: 'nearest' });
  const checked = await checks.run(`${path}/${action}`, { revision: draft.revision, ...options });
  checkedFiles = files;
  checks.noteRevision(draft.revision);
  return checked;
}

async function publish(): Promise<void> {
  const forEverybody = document.querySelector<HTMLInputElement>('#for-everybody')?.checked;
  const { published } = await check('publish', { forEverybody });
  if (!published) return showBanner('bad', 'The check failed, so nothing was published.');
  if (!published.changed)
    return showBanner('info', 'This is the newest version already, so nothing has changed.');
  if (published.outdated > 0) showBanner('info', 'It is published. Working out what a regrade would change…');
  location.assign(
    `/authoring/exercises/${published.slug}${published.outdated > 0 ? '/regrade?format=progress' : ''}`,
  );
}

onAction('#run-check', async () => void (await check('check')));
onAction('#publish', publish);
// These read the draft on the server, which must have the last keystrokes first.
onAction('a[data-saves-first]', async (link) => {
  await draft.save();
  location.assign(link.getAttribute('href')!);
});
onAction('[data-dialog]', async ({ dataset }) => {
  // A draft that cannot be saved can still be discarded.
  await draft.save().catch(showFailure);
  find<HTMLDialogElement>(dataset.dialog!).showModal();
});
onClick('[data-close]', (button) => button.closest('dialog')!.close());
onClick('[data-open]', ({ dataset }) => editors.open(dataset.open!));
onClick('[data-file]', ({ dataset: { file = '', line } }) => {
  if (!(file in draft.files)) return showBanner('info', `There is no file ${file}. Add it first.`);
  editors.open(file).goTo({ line: Number(line), column: 1 });
});
onClick('[data-equivalent]', ({ dataset }) => {
  const file = dataset.in!;
  const checked = asEdited(checkedFiles[file] ?? '');
  if (
    file in draft.files &&
    beginEquivalentMark(editors.open(file), checked, Number(dataset.line), dataset.equivalent!)
  )
    return;
  showBanner('info', 'The reference has changed since it was checked. Check it again first.');
});
document.addEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || !['Enter', 's'].includes(event.key)) return;
  event.preventDefault();
  if (event.key === 's') draft.save().catch(showFailure);
  else if (!event.repeat) find('#run-check').click();
});

offerFileActions(draft, editors);
makeSplitter(find('.splitter'));
draft.recover();
void preview.show(draft.revision);
