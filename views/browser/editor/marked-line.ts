import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

/** Marks the line that starts at a position, or with null no line. */
export const markLine = StateEffect.define<number | null>();

const mark = Decoration.line({ class: 'marked-line' });

/** An edit clears the mark, which then no longer speaks of this code. */
export const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, transaction) {
    const effect = transaction.effects.find((each) => each.is(markLine));
    if (effect) return Decoration.set(effect.value === null ? [] : mark.range(effect.value));
    return transaction.docChanged ? Decoration.none : current;
  },
  provide: (field) => EditorView.decorations.from(field),
});
