import { Grader } from '../../grader/parent/grader.ts';
import { failedStarts, failEveryStart } from '../support/failed-start.ts';
import { RIGHT, version } from './closest-value.ts';

describe.each(Object.keys(failedStarts))('when the sandbox program %s', (how) => {
  let grader, faults, straySignals, mend;
  beforeEach(() => {
    [faults, straySignals] = [[], []];
    mend = failEveryStart(how, (signal) => straySignals.push(signal));
    grader = new Grader({ jobs: 2, onFault: (error) => faults.push(error) });
  });
  afterEach(() => grader.close().finally(mend));

  test('closing straight after the start signals nobody', async () => {
    const warming = grader.warm().catch((error) => error.name);
    await grader.close();
    expect(straySignals).toEqual([]);
    expect(await warming).toBe('SandboxFault');
  });

  test('grading gives a grader-error, and signals nobody', async () => {
    expect(await grader.grade(version, RIGHT)).toMatchObject({ verdict: 'grader-error', score: null });
    await grader.close();
    expect(straySignals).toEqual([]);
    expect(faults.map(({ name }) => name)).toEqual(['SandboxFault']);
  });

  test('warming fails, and the grader recovers when the cause is gone', async () => {
    await expect(grader.warm()).rejects.toThrow('A sandbox process');
    mend();
    expect((await grader.grade(version, RIGHT)).score).toBe(100);
  });
});
