// Signing out saves what is unsaved, and then leaves no code in this browser: in its storage, or in another tab.
import { namedFiles } from '../../grader/shared/project/text.ts';
import { dropLeftOverEdits, saveLeftOverEdits } from './authoring/unsaved-edits.ts';
import { create, find } from './dom.ts';
import { Connection } from './workspace/connection.ts';
import type { SaveAnswer } from './workspace/draft.ts';
import { draftPath, keepCopy, listCopies, type LocalCopy } from './workspace/local-copies.ts';

/** Code that only this browser has. */
export interface Unsaved {
  /** Of its entry in the browser's storage. */
  key: string;
  name: string;
  href: string;
  files: { path: string; text: string }[];
}

declare global {
  interface WindowEventMap {
    /** An editor on this page adds its last save, which gives what could not be saved. */
    'signing-out': CustomEvent<Promise<Unsaved | LocalCopy | undefined>[]>;
    'signed-out': Event;
  }
}

function asUnsaved(copy: Unsaved | LocalCopy): Unsaved {
  if ('files' in copy) return copy;
  const { key, draft, source } = copy;
  return { key, name: draft.split('?')[0]!, href: `/exercises/${draft}`, files: namedFiles(source) };
}

/** Gives what could not be saved. */
async function saveAll(connection: Connection, userId: number): Promise<Unsaved[]> {
  const saves: WindowEventMap['signing-out']['detail'] = [];
  dispatchEvent(new CustomEvent('signing-out', { detail: saves }));
  const unsaved = (await Promise.all(saves)).filter((copy) => copy !== undefined);
  const tried = unsaved.map(({ key }) => key);
  for (const copy of listCopies(userId)) {
    const { key, draft, source, revision } = copy;
    if (tried.includes(key)) continue;
    const answer = await connection
      .post<SaveAnswer>(draftPath(draft), { source, revision })
      .catch(() => null);
    if (answer && answer.other === undefined) keepCopy(key, null);
    else unsaved.push(copy);
  }
  return [...unsaved.map(asUnsaved), ...(await saveLeftOverEdits(connection, userId, tried))];
}

function describe({ name, href, files }: Unsaved): HTMLElement {
  const downloads = files.flatMap(({ path, text }) => {
    const href = URL.createObjectURL(new Blob([text]));
    return [' ', Object.assign(create('a', 'button small', `Download ${path}`), { href, download: path })];
  });
  return create('p', '', Object.assign(create('a', '', name), { href }), ...downloads);
}

async function agreesToLose(unsaved: Unsaved[]): Promise<boolean> {
  const stay = Object.assign(create('button', 'primary', 'Stay signed in'), { autofocus: true });
  const leave = Object.assign(create('button', '', 'Delete it and sign out'), { value: 'leave' });
  const title = 'Some of your code is not saved';
  const dialog = create(
    'dialog',
    'question',
    create('h2', '', title),
    create(
      'p',
      '',
      'It is only in this browser, and signing out deletes it. Open the exercise to save it, or download it.',
    ),
    ...unsaved.map(describe),
    Object.assign(create('form', 'actions', stay, leave), { method: 'dialog' }),
  );
  dialog.ariaLabel = title;
  document.body.appendChild(dialog).showModal();
  await new Promise((resolve) => dialog.addEventListener('close', resolve));
  dialog.remove();
  return dialog.returnValue === 'leave';
}

function hideCode(): void {
  dispatchEvent(new Event('signed-out'));
  if (!document.querySelector('.workspace, .listing, .side-code, .diff')) return;
  const link = Object.assign(create('a', '', 'Sign in again'), { href: location.pathname + location.search });
  find('main').replaceChildren(create('h1', '', 'You are signed out'), create('p', '', link));
}

export function guardSignOut(form: HTMLFormElement): void {
  const userId = Number(form.dataset.user);
  const tabs = new BroadcastChannel(`signed-out:${userId}`);
  tabs.addEventListener('message', hideCode);
  const token = find<HTMLInputElement>('[name=_csrf]', form);
  const connection = new Connection({ userId, csrfToken: token.value });
  const button = find<HTMLButtonElement>('button', form);

  async function signOut(): Promise<void> {
    const unsaved = await saveAll(connection, userId);
    if (unsaved.length > 0 && !(await agreesToLose(unsaved))) return;
    for (const { key } of listCopies(userId)) keepCopy(key, null);
    dropLeftOverEdits(userId);
    tabs.postMessage(null);
    hideCode();
    form.submit();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (button.ariaDisabled) return;
    button.ariaDisabled = 'true';
    void signOut().finally(() => (button.ariaDisabled = null));
  });
}
