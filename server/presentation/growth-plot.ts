import { element, escapeXml } from '../../grader/shared/drawing/canvas.ts';
import type { Growth } from '../../grader/shared/result.ts';

const frame = { width: 340, height: 170, left: 46, right: 326, top: 22, bottom: 134 };
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumFractionDigits: 1 });

/** The least round number at or above a value. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 3, 4, 5, 6, 8].find((digit) => digit * power >= value) ?? 10);
}

function text(x: number, y: number, anchor: string, content: string): string {
  return element('text', { x, y, 'text-anchor': anchor }, escapeXml(content));
}

function describe({ sizes, steps, referenceSteps }: Growth): string {
  const rows = sizes.map(
    (size, at) => `Size ${size}: yours ${steps[at] ?? 'stopped'}, reference ${referenceSteps[at]}.`,
  );
  return ['Counted steps by input size.', ...rows].join(' ');
}

/** Steps against size, on linear axes, where a square law looks like one. */
export function growthPlot(growth: Growth): string {
  const { left, right, top, bottom, width, height } = frame;
  const mostSteps = roundUp(Math.max(2, ...growth.steps, ...growth.referenceSteps));
  const largest = Math.max(1, ...growth.sizes);
  const xOf = (size: number): number => left + ((right - left) * size) / largest;
  const yOf = (steps: number): number => bottom - ((bottom - top) * steps) / mostSteps;

  const axes = [0, 0.5, 1].flatMap((share) => {
    const y = yOf(share * mostSteps);
    const size = Math.round(share * largest);
    return [
      element('line', { x1: left, x2: right, y1: y, y2: y }),
      text(left - 7, y + 4, 'end', compact.format(share * mostSteps)),
      text(xOf(size), bottom + 16, 'middle', compact.format(size)),
    ];
  });
  const series = (counts: number[], className: string): string => {
    const points = counts.map((steps, at) => ({ cx: xOf(growth.sizes[at] ?? 0), cy: yOf(steps) }));
    const line = element('polyline', {
      points: points.map(({ cx, cy }) => `${cx.toFixed(1)},${cy.toFixed(1)}`).join(' '),
    });
    return element(
      'g',
      { class: className },
      line + points.map((point) => element('circle', { ...point, r: 2.5 })).join(''),
    );
  };
  return element(
    'svg',
    {
      class: 'growth-plot',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: 'img',
      'aria-label': describe(growth),
    },
    [
      ...axes,
      text(left - 7, 10, 'end', 'steps'),
      text((left + right) / 2, height - 4, 'middle', 'input size'),
      series(growth.referenceSteps, 'reference'),
      series(growth.steps, 'yours'),
    ].join(''),
  );
}
