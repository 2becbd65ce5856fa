import { callbackOf } from '../../shared/callables.ts';
import { sketch } from '../../shared/drawing/sketch.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import type { CaseReport, Figure } from '../../shared/result.ts';
import { cut, preview } from '../../shared/values/preview.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { formatValue } from '../exercise/call-text.ts';
import { operationOf, structureOf } from '../exercise/signature.ts';
import { isNode } from './flaws.ts';
import type { Notes, ShownValue } from './notes.ts';

const TEXT_LENGTH = 400;
const MAX_SHOWN = 8;

/** The source of each callback that the input names. */
function callbackFigures(signature: Signature, input: Json[]): Figure[] {
  const calls =
    signature.kind === 'function'
      ? [{ parameters: signature.parameters, given: input }]
      : input.map((step) => ({ ...operationOf(signature, step), given: (step as Json[]).slice(1) }));
  const figures = calls.flatMap(({ parameters, given }) =>
    parameters.flatMap(({ type }, index) => {
      const name = given[index];
      const text = typeof name === 'string' && callbackOf(type)?.choices[name]?.text;
      return text ? { name, text: cut(text, TEXT_LENGTH) } : [];
    }),
  );
  return [...new Map(figures.map((figure) => [JSON.stringify(figure), figure])).values()];
}

function shownFigure({ name, type, value, notation }: ShownValue, draw: boolean): Figure {
  const reader = draw && isNode(value) ? structureOf(type) : undefined;
  return {
    name,
    text: notation === undefined ? preview(value) : cut(formatValue(type, notation), TEXT_LENGTH),
    ...(reader && { picture: sketch({ reader, roots: [value] }) }),
  };
}

function callsFigure({ calls }: Notes): Figure {
  const texts = calls.slice(0, TEXT_LENGTH).map(({ text }) => text);
  return { name: 'calls', text: cut(texts.join(', '), TEXT_LENGTH) || 'none' };
}

/** What a report shows beside the input and the answers. The reference's own way to its answer stays unseen. */
export function sideFigures(
  signature: Signature,
  input: Json[],
  expected: Notes,
  actual: Notes,
  draw: boolean,
): Pick<CaseReport['figures'], 'callbacks' | 'onTheWay'> {
  const callbacks = callbackFigures(signature, input);
  const hasCalls = expected.calls.length + actual.calls.length > 0;
  const shown = actual.shown.slice(0, MAX_SHOWN).map((each) => shownFigure(each, draw));
  const onTheWay = hasCalls
    ? { expected: [callsFigure(expected)], actual: [...shown, callsFigure(actual)] }
    : { expected: [], actual: shown };
  return { ...(callbacks.length > 0 && { callbacks }), ...(onTheWay.actual.length > 0 && { onTheWay }) };
}
