import { placeNodes } from '../../../grader/shared/drawing/placement.ts';
import { pictureToSvg } from '../../../grader/shared/drawing/svg.ts';
import { lineIn } from '../../../grader/shared/project/text.ts';
import type { Replay, ReplayFrame, ReplayStep } from '../../../grader/shared/replay.ts';
import { create } from '../dom.ts';

const shownCalls = 8;

export function innermostFrame({ frames }: Replay, step: ReplayStep): ReplayFrame | undefined {
  return frames[step.stack.at(-1) ?? -1];
}

/** The step's drawing, with the running call's variables on their nodes and what the last step changed. */
export function drawingAt(replay: Replay, index: number): string {
  const step = replay.steps[index]!;
  const previous = replay.steps[index - 1];
  const pointers = new Map<number, string[]>();
  for (const { name, node } of innermostFrame(replay, step)?.variables ?? []) {
    if (node !== undefined) pointers.set(node, [...(pointers.get(node) ?? []), name]);
  }
  return (['picture', 'ownPicture'] as const)
    .map((which) => {
      const picture = replay.pictures[step[which] ?? -1];
      if (!picture || (which === 'ownPicture' && picture.nodes.length === 0)) return '';
      return pictureToSvg(picture, { pointers, since: replay.pictures[previous?.[which] ?? -1] });
    })
    .join('');
}

/** A deep, narrow structure needs the height, and leaves room for the call stack beside it. */
export function isTall({ pictures }: Replay): boolean {
  const boxes = pictures
    .toSorted((a, b) => b.nodes.length - a.nodes.length)
    .slice(0, 1)
    .flatMap((fullest) => [...placeNodes(fullest, true).values()]);
  const spanOf = (axis: 'x' | 'y'): number =>
    Math.max(...boxes.map((box) => box[axis])) - Math.min(...boxes.map((box) => box[axis]));
  return spanOf('y') > Math.max(230, spanOf('x'));
}

function variablesOf(frame: ReplayFrame, before: ReplayFrame | undefined): HTMLElement {
  const earlier = new Map(before?.variables.map(({ name, text }) => [name, text]));
  const rows = frame.variables.flatMap(({ name, text, node }) => [
    create('dt', node === undefined ? '' : 'points', name),
    create('dd', '', before && earlier.get(name) !== text ? create('mark', '', text) : text),
  ]);
  return create('dl', 'variables', ...rows);
}

/** The calls under way, innermost first. Values that the last step changed are marked. */
export function callStackAt(replay: Replay, index: number): HTMLElement[] {
  const step = replay.steps[index]!;
  const previous = replay.steps[index - 1];
  const calls = step.stack.slice(-shownCalls).map((frameIndex, position, shown) => {
    const frame = replay.frames[frameIndex]!;
    const depth = step.stack.length - shown.length + position;
    const isReturning = position === shown.length - 1 && step.event === 'return';
    const heading = create(
      'div',
      'row spread',
      create('code', '', `${frame.name}(${frame.arguments.join(', ')})`),
      isReturning
        ? create('span', 'badge good', `returns ${step.returned}`)
        : create('span', 'muted small', `line ${lineIn(frame)}`),
    );
    return create('li', '', heading, variablesOf(frame, replay.frames[previous?.stack[depth] ?? -1]));
  });
  const hidden = step.stack.length - calls.length;
  return [...calls.reverse(), ...(hidden > 0 ? [create('li', 'muted', `… and ${hidden} outer calls`)] : [])];
}
