import { jest } from '@jest/globals';
import fc from 'fast-check';
import { Grader } from '../../../grader/parent/grader.ts';
import { courses, exercises, history } from './histories.ts';
import { playHistory } from './play-history.ts';
import { sourceOf } from './two-versions.ts';

const grader = new Grader({ jobs: 1 });
const versions = {};

beforeAll(async () => {
  for (const slug of exercises)
    versions[slug] = [await grader.build(sourceOf(slug, 1)), await grader.build(sourceOf(slug, 2))];
  const timers = ['Timeout', 'Interval', 'Immediate'].flatMap((name) => [`set${name}`, `clear${name}`]);
  jest.useFakeTimers({ doNotFake: [...timers, 'nextTick', 'queueMicrotask', 'performance'] });
});
afterAll(() => {
  jest.useRealTimers();
  return grader.close();
});

// HISTORY_SEED and HISTORIES search further than a run of the suite has time for.
const seed = Number(process.env.HISTORY_SEED ?? 2031);
const histories = fc.sample(history, { seed, numRuns: Number(process.env.HISTORIES ?? 10) });

test.each(histories.map((actions, index) => [index, actions]))(
  "removing every action of one course leaves the other's gradebook, attempts and views the same: history %d",
  async (_, actions) => {
    const { shown, ties } = await playHistory(actions, courses, { grader, versions });
    for (const code of courses) {
      const alone = await playHistory(actions, [code], { grader, versions, ties });
      expect(alone.shown[code]).toEqual(shown[code]);
    }
  },
);
