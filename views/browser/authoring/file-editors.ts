import { markdown } from '@codemirror/lang-markdown';
import { EditorView } from '@codemirror/view';
import { create, find } from '../dom.ts';
import { Editor } from '../editor/editor.ts';
import { checkAgain, typeChecking, type TypeChecker } from '../editor/type-checking.ts';
import type { Files } from './merge.ts';

/** In the order in which they are listed. */
export const requiredFiles = ['statement.md', 'exercise.ts', 'solution.ts', 'starter.ts'];

const folderOf = (path: string): string => path.slice(0, path.indexOf('/') + 1);

/** A file keeps its own line ends and byte-order mark until it is edited. */
export const asEdited = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

function inListOrder(paths: string[]): string[] {
  const others = paths.filter((path) => !requiredFiles.includes(path)).sort();
  return [
    ...requiredFiles.filter((path) => paths.includes(path)),
    ...others.filter((path) => !folderOf(path)),
    ...others.filter(folderOf),
  ];
}

/** The list of files, and an editor for each that has been opened, so that each has its own undo history. */
export class FileEditors {
  readonly #checker: TypeChecker;
  readonly #onEdit: (path: string, text: string) => void;
  readonly #opened = new Map<string, { editor: Editor; parent: HTMLElement }>();
  readonly #readFiles: () => Files;
  #current = 'statement.md';
  #declared = '';

  constructor(checker: TypeChecker, readFiles: () => Files, onEdit: (path: string, text: string) => void) {
    this.#checker = checker;
    this.#readFiles = readFiles;
    this.#onEdit = onEdit;
    this.refresh();
  }

  get current(): string {
    return this.#current;
  }

  /** Catches up with files that were added, removed or changed other than by typing. */
  refresh(wanted = this.#current): void {
    const files = this.#readFiles();
    for (const [path, { editor, parent }] of this.#opened) {
      const text = files[path];
      if (text === undefined) {
        editor.view.destroy();
        parent.remove();
        this.#opened.delete(path);
      } else if (asEdited(text) !== editor.text) editor.replaceText(asEdited(text));
    }
    this.#list(Object.keys(files));
    this.open(wanted in files ? wanted : 'exercise.ts');
  }

  /** Replaces the declarations of the node classes, which `exercise.ts` can change. */
  declare(text: string): void {
    if (text === this.#declared) return;
    this.#declared = text;
    void this.#checker.setFiles({ '/provided.d.ts': text });
    for (const { editor } of this.#opened.values()) checkAgain(editor.view);
  }

  open(path: string): Editor {
    const opened = this.#opened.get(path) ?? this.#create(path);
    this.#opened.set(path, opened);
    this.#current = path;
    for (const { parent } of this.#opened.values()) parent.hidden = parent !== opened.parent;
    for (const button of document.querySelectorAll<HTMLElement>('[data-open]')) {
      button.setAttribute('aria-current', String(button.dataset.open === path));
    }
    find('#file-name').textContent = path;
    find('#file-actions').hidden = requiredFiles.includes(path);
    return opened.editor;
  }

  #create(path: string): { editor: Editor; parent: HTMLElement } {
    const parent = find('#editor').appendChild(create('div', ''));
    const isMarkdown = path.endsWith('.md');
    const editor = new Editor({
      parent,
      text: asEdited(this.#readFiles()[path]!),
      label: path,
      language: isMarkdown ? markdown() : undefined,
      extensions: [
        EditorView.lineWrapping,
        // The type checker has none of Jest's declarations.
        isMarkdown || path === 'spec.ts' ? [] : typeChecking(this.#checker, `/exercise/${path}`),
      ],
      onChange: (text) => this.#onEdit(path, text),
    });
    return { editor, parent };
  }

  #list(paths: string[]): void {
    const items = inListOrder(paths).flatMap((path, index, all) => {
      const folder = folderOf(path);
      const button = create('button', '', path.slice(folder.length));
      button.dataset.open = button.title = button.ariaLabel = path;
      const item = create('li', folder ? 'nested' : '', button);
      return folder === folderOf(all[index - 1] ?? '') ? [item] : [create('li', 'folder', folder), item];
    });
    find('#files').replaceChildren(...items);
  }
}
