import { StateEffect, StateField, type StateEffectType } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';

interface LineMark {
  /** Marks the line that starts at a position, or with null no line. */
  moveTo: StateEffectType<number | null>;
  extension: StateField<DecorationSet>;
}

/** An edit clears the mark, which then no longer speaks of this code. */
function lineMark(className: string): LineMark {
  const moveTo = StateEffect.define<number | null>();
  const mark = Decoration.line({ class: className });
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(current, transaction) {
      const effect = transaction.effects.find((each) => each.is(moveTo));
      if (effect) return Decoration.set(effect.value === null ? [] : mark.range(effect.value));
      return transaction.docChanged ? Decoration.none : current;
    },
    provide: (field) => EditorView.decorations.from(field),
  });
  return { moveTo, extension };
}

/** The line that a replay or a link is at, and the line of a diagnosis, which a replay must not clear. */
export const lineMarks = { current: lineMark('marked-line'), faulty: lineMark('faulty-line') };
