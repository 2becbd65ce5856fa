const frame = { width: 440, height: 200, top: 20, baseline: 160 };

/** The geometry of a chart of students by band, which the partial `courses/bar-chart` draws. */
export function barChart(title: string, axis: string, bands: { label: string; students: number }[]): object {
  const tallest = Math.max(1, ...bands.map(({ students }) => students));
  const step = frame.width / bands.length;
  return {
    title,
    axis,
    ...frame,
    centre: frame.width / 2,
    description: `${axis}. ${bands.map(({ label, students }) => `${label}: ${students}`).join('; ')}.`,
    bars: bands.map((band, index) => {
      const height = ((frame.baseline - frame.top) * band.students) / tallest;
      const x = index * step;
      return { ...band, x: x + 3, width: step - 6, middle: x + step / 2, y: frame.baseline - height, height };
    }),
  };
}
