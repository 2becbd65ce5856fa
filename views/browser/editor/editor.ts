import { acceptCompletion } from '@codemirror/autocomplete';
import { indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { EditorState, Prec, type Extension, type Line, type Transaction } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Location } from '../../../grader/shared/result.ts';
import { find } from '../dom.ts';
import { lineMarks } from './marked-line.ts';

export interface EditorOptions {
  parent: HTMLElement;
  text: string;
  /** What a screen reader calls it. */
  label: string;
  /** TypeScript unless given. */
  language?: Extension;
  extensions?: Extension;
  readOnly?: boolean;
  onChange?: (text: string) => void;
}

const keys = [
  // Ctrl+Enter is left to the page, which would otherwise find a blank line inserted.
  Prec.highest(keymap.of([{ key: 'Mod-Enter', run: () => true }])),
  // Escape and then Tab leaves the editor, so it is no keyboard trap.
  keymap.of([{ key: 'Tab', run: acceptCompletion }, indentWithTab]),
];

/** Left to itself, Chrome types over a selection with an inline style, which the content security policy forbids. */
const typeOverSelection = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    const { state } = view;
    if (state.readOnly) return true;
    const { from, to } = state.selection.main;
    if (inputType !== 'insertText' || !data || !cancelable || from === to) return false;
    const insert = (): Transaction =>
      state.update(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    const isHandled = state
      .facet(EditorView.inputHandler)
      .some((handle) => handle(view, from, to, data, insert));
    if (!isHandled) view.dispatch(insert());
    return true;
  },
});

export class Editor {
  readonly view: EditorView;

  constructor({ parent, text, label, language, extensions = [], readOnly = false, onChange }: EditorOptions) {
    parent.classList.add('editor');
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basicSetup,
        language ?? javascript({ typescript: true }),
        syntaxHighlighting(classHighlighter),
        Object.values(lineMarks),
        matchMedia('(max-width: 44rem)').matches ? EditorView.lineWrapping : [],
        readOnly ? EditorState.readOnly.of(true) : [keys, typeOverSelection],
        EditorView.cspNonce.of(find('script[nonce]').nonce ?? ''),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of((update) => update.docChanged && onChange?.(this.text)),
        extensions,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Whatever the line endings. */
  holds(text: string): boolean {
    return this.view.state.toText(text).eq(this.view.state.doc);
  }

  /** One step of the undo history, so that Ctrl+Z brings the old text back. */
  replaceText(text: string): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  /** Marks a line, or with null none. Only the editor scrolls to it, so that a replay's buttons hold still. */
  markLine(number: number | null, kind: keyof typeof lineMarks = 'current'): void {
    const start = number === null ? null : this.#line(number).from;
    this.view.dispatch({ effects: lineMarks[kind].moveTo.of(start) });
    if (start === null) return;
    const { top, height } = this.view.lineBlockAt(start);
    const { scrollTop, clientHeight } = this.view.scrollDOM;
    const isInView = top >= scrollTop && top + 2 * height <= scrollTop + clientHeight;
    if (!isInView) this.view.scrollDOM.scrollTop = top - clientHeight / 2;
  }

  goTo({ line, column }: Location): void {
    const { from, to } = this.#line(line);
    this.view.dispatch({
      selection: { anchor: Math.min(to, from + Math.max(0, column - 1)) },
      scrollIntoView: true,
    });
    this.markLine(line);
    this.view.focus();
  }

  #line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }
}
