import { Compartment, EditorState } from '@codemirror/state';
import { isCodePath } from '../../../grader/shared/project/resolve.ts';
import { ENTRY, namedFiles, sourceOf, type ProjectFile } from '../../../grader/shared/project/text.ts';
import type { Location } from '../../../grader/shared/result.ts';
import { create, find } from '../dom.ts';
import { Tabs } from '../tabs.ts';
import { Editor } from './editor.ts';
import type { lineMarks } from './marked-line.ts';
import { checkAgain, startTypeChecker, typeChecking, type TypeChecker } from './type-checking.ts';

export type Place = Pick<Location, 'file' | 'line'>;

interface OpenFile extends ProjectFile {
  panel: HTMLElement;
  /** Made when the file is first shown. */
  editor?: Editor;
}

export interface ProjectEditorOptions {
  /** One source, or a project's text. */
  text: string;
  declarations: string;
  onChange: (text: string) => void;
}

/** With the line ends that an editor gives back. */
const editableFiles = (source: string): ProjectFile[] =>
  namedFiles(source).map(({ path, text }) => ({ path, text: text.replace(/\r\n?/g, '\n') }));

const checkedAs = (path: string): string => `/project/${path}`;

/** A student's files, each with a tab and an undo history of its own. A lone solution.ts needs no tab. */
export class ProjectEditor {
  readonly #checker: TypeChecker;
  readonly #onChange: (text: string) => void;
  readonly #lock = new Compartment();
  #isReadOnly = false;
  #files: OpenFile[] = [];
  #current!: OpenFile;
  #tabs!: Tabs;

  constructor({ text, declarations, onChange }: ProjectEditorOptions) {
    this.#checker = startTypeChecker({ '/provided.d.ts': declarations });
    this.#onChange = onChange;
    this.#hold(editableFiles(text));
  }

  get files(): ProjectFile[] {
    return this.#files.map(({ path, text }) => ({ path, text }));
  }

  get text(): string {
    return sourceOf(this.files);
  }

  get currentPath(): string {
    return this.#current.path;
  }

  /** Whatever the line endings and the order of the files. */
  holds(text: string): boolean {
    const files = editableFiles(text);
    return (
      files.length === this.#files.length && files.every((file) => this.#at(file.path)?.text === file.text)
    );
  }

  /** In each file that stays, this is one step of its undo history. */
  replaceText(text: string, pathToShow?: string): void {
    this.#hold(editableFiles(text), pathToShow);
    this.#onChange(this.text);
  }

  setReadOnly(isReadOnly: boolean): void {
    this.#isReadOnly = isReadOnly;
    const effects = this.#lock.reconfigure(EditorState.readOnly.of(isReadOnly));
    for (const { editor } of this.#files) editor?.view.dispatch({ effects });
  }

  focus(): void {
    this.#current.editor!.view.focus();
  }

  /** Shows the file and marks its line, or with null marks none. */
  markLine(place: Place | null, kind: keyof typeof lineMarks = 'current'): void {
    for (const { editor } of this.#files) editor?.markLine(null, kind);
    if (place) this.#open(place)?.markLine(place.line, kind);
  }

  goTo(location: Location): void {
    this.markLine(null);
    this.#open(location)?.goTo(location);
  }

  #at(path: string | undefined): OpenFile | undefined {
    return this.#files.find((file) => file.path === path);
  }

  #open({ file = ENTRY }: Place): Editor | undefined {
    const wanted = this.#at(file);
    if (wanted && wanted !== this.#current) this.#tabs.show(wanted.panel.id);
    return wanted?.editor;
  }

  #hold(files: ProjectFile[], pathToShow: string | undefined = this.#current?.path): void {
    const before = this.#files;
    this.#files = files.map(({ path, text }) =>
      Object.assign(this.#at(path) ?? { path, panel: find('#editor').appendChild(create('div', '')) }, {
        text,
      }),
    );
    for (const { path, editor, panel } of before.filter((file) => !this.#files.includes(file))) {
      editor?.view.destroy();
      panel.remove();
      void this.#checker.removeFile(checkedAs(path));
    }
    for (const { editor, text } of this.#files) if (editor && editor.text !== text) editor.replaceText(text);
    const shown = this.#at(pathToShow) ?? this.#files[0]!;
    this.#listTabs(shown);
    this.#show(shown);
  }

  #listTabs(shown: OpenFile): void {
    const isAlone = this.#files.length === 1 && shown.path === ENTRY;
    const list = find('#file-tabs');
    find('#file-bar').hidden = isAlone;
    find('#remove-file').hidden = this.#files.length === 1;
    list.replaceChildren(
      ...this.#files.map(({ path, panel }, index) => {
        const tab = create('button', '', path);
        Object.assign(tab, { type: 'button', role: 'tab', id: `file-tab-${index}` });
        Object.assign(panel, { id: `file-${index}`, role: isAlone ? null : 'tabpanel' });
        tab.ariaSelected = String(path === shown.path);
        tab.setAttribute('aria-controls', panel.id);
        panel.ariaLabel = isAlone ? null : path;
        return tab;
      }),
    );
    this.#tabs = new Tabs(list, (id) => this.#show(this.#files.find(({ panel }) => panel.id === id)!));
  }

  #show(file: OpenFile): void {
    const sources = this.#files.filter(({ path }) => isCodePath(path));
    void this.#checker.setFiles(Object.fromEntries(sources.map(({ path, text }) => [checkedAs(path), text])));
    this.#current = file;
    file.editor ??= this.#editorOf(file);
    // What it imports may have changed since it was last on show.
    checkAgain(file.editor.view);
    const list = find('#file-tabs');
    const tab = find('[aria-selected=true]', list);
    list.scrollLeft = tab.offsetLeft - (list.clientWidth - tab.offsetWidth) / 2;
  }

  #editorOf(file: OpenFile): Editor {
    const isCode = isCodePath(file.path);
    return new Editor({
      parent: file.panel,
      text: file.text,
      label: file.path === ENTRY ? 'Your code' : `Your code in ${file.path}`,
      ...(!isCode && { language: [] }),
      extensions: [
        this.#lock.of(EditorState.readOnly.of(this.#isReadOnly)),
        isCode ? typeChecking(this.#checker, checkedAs(file.path)) : [],
      ],
      onChange: (text) => {
        if (text === file.text) return;
        file.text = text;
        this.#onChange(this.text);
      },
    });
  }
}
