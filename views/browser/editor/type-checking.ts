import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { autocompletion } from '@codemirror/autocomplete';
import { linter, lintGutter } from '@codemirror/lint';
import { StateEffect, type Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { wrap, type Remote } from 'comlink';
import { create } from '../dom.ts';
import type { Explanation, TypeService } from '../type-worker/service.ts';

export type TypeChecker = Remote<TypeService>;

/** Starts TypeScript in a worker, which any number of editors can share. `declarations` is text by path. */
export function startTypeChecker(declarations: Record<string, string>): TypeChecker {
  const checker = wrap<TypeService>(new Worker('/assets/type-worker.js'));
  void checker.setFiles(declarations);
  return checker;
}

async function complete(
  checker: TypeChecker,
  path: string,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const word = context.matchBefore(/#?[\w$]*/)!;
  const isMember = context.matchBefore(/\.#?[\w$]*/) !== null;
  if (!context.explicit && (word.text ? /^\d/.test(word.text) : !isMember)) return null;
  const suggestions = await checker.suggestions(path, context.state.doc.toString(), context.pos);
  return {
    from: word.from,
    options: suggestions.map(({ label, kind, isClose }) => ({
      label,
      detail: kind,
      boost: isClose ? 1 : 0,
    })),
    validFor: /^#?[\w$]*$/,
  };
}

function tooltipOf({ from, to, signature, documentation, fields }: Explanation): Tooltip {
  // An object type that has no name is spelt out in the signature already.
  const body = fields.length > 0 && !signature.includes('{') ? ` {\n  ${fields.join('\n  ')}\n}` : '';
  const parts = [
    create('code', '', signature + body),
    ...(documentation ? [create('p', '', documentation)] : []),
  ];
  return {
    pos: from,
    end: to,
    above: true,
    create: () => ({ dom: create('div', 'type-tooltip', ...parts) }),
  };
}

const otherFilesChanged = StateEffect.define();

/** For when the text is the same, but what it refers to is not. */
export function checkAgain(view: EditorView): void {
  view.dispatch({ effects: otherFilesChanged.of(null) });
}

/** Live type errors, completion and types on hover. */
export function typeChecking(checker: TypeChecker, path: string): Extension {
  return [
    linter(
      async ({ state }) => {
        const problems = await checker.problems(path, state.doc.toString());
        return problems.map((problem) => ({ ...problem, severity: 'error' }));
      },
      {
        delay: 400,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((effect) => effect.is(otherFilesChanged))),
      },
    ),
    lintGutter(),
    autocompletion({ icons: false, override: [(context) => complete(checker, path, context)] }),
    hoverTooltip(async ({ state }, position) => {
      const explanation = await checker.explain(path, state.doc.toString(), position);
      return explanation && tooltipOf(explanation);
    }),
  ];
}
