import { runSections } from './run-sections.ts';
import type { Figure } from './section.ts';

const sections: Record<string, Figure[]> = {
  untargeted: [{ measure: 'the median', value: '9 s' }],
  'short of its aim': [{ measure: 'speed', value: '42×', target: { text: '40× (aim: 100×)', met: true } }],
  slow: [
    { measure: 'lost', value: '0', target: { text: 'none', met: true } },
    { measure: 'a score', value: '3 s', target: { text: 'within 2 s', met: false } },
  ],
};

async function bench(...names: string[]) {
  const lines: string[] = [];
  const print = (line: unknown) => lines.push(String(line).trim());
  const measure = async (name: string) => sections[name] ?? Promise.reject(new Error('A wrong grade.'));
  return { status: await runSections(names, measure, { log: print, error: print }), lines };
}

test('a figure without a target, or short only of its aim, is no failure', async () => {
  expect((await bench('untargeted', 'short of its aim')).status).toBe(0);
});

test('a missed target gives 1, after the remaining sections have run', async () => {
  expect(await bench('slow', 'untargeted')).toEqual({
    status: 1,
    lines: [
      'slow',
      'lost       0  met: none',
      'a score  3 s  MISSED: within 2 s',
      'untargeted',
      'the median  9 s',
      'slow missed a target.',
    ],
  });
});

test('a section that throws gives 1, after the remaining sections have run', async () => {
  expect(await bench('broken', 'untargeted')).toEqual({
    status: 1,
    lines: ['broken', 'Error: A wrong grade.', 'untargeted', 'the median  9 s', 'broken did not finish.'],
  });
});
