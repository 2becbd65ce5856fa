import { growthPlot } from '../../../server/presentation/growth-plot.ts';

test('plots a series that stops short, and gives its numbers as text', () => {
  const svg = growthPlot({ sizes: [10, 20, 40], steps: [100, 400], referenceSteps: [10, 20, 40], label: '' });
  expect(svg.match(/<circle/g)).toHaveLength(5);
  expect(svg).toContain('Size 20: yours 400, reference 20. Size 40: yours stopped, reference 40.');
});

test('copes with no steps at all', () => {
  expect(growthPlot({ sizes: [0], steps: [0], referenceSteps: [0], label: '' })).not.toMatch(/NaN|Infinity/);
});
