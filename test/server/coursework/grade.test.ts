import { findTimeZone, parseCourseTime } from '../../../server/calendar/course-time.ts';
import { Deadline } from '../../../server/calendar/deadline.ts';
import { admit } from '../../../server/coursework/rules/admission.ts';
import { assignmentPoints, gradeItem } from '../../../server/coursework/rules/grade.ts';
import {
  feedbackAt,
  termsOf,
  type AssignmentRules,
  type Extension,
} from '../../../server/coursework/rules/terms.ts';

const zone = 'America/New_York';
const at = Date.parse;

function terms(changes: Partial<AssignmentRules> = {}, extension?: Extension) {
  const rules: AssignmentRules = {
    opensAt: new Date('2027-03-01T09:00-05:00'),
    dueAt: new Date('2027-03-13T23:59-05:00'),
    lateDays: null,
    latePenalty: 10,
    maxAttempts: null,
    scoring: 'best',
    feedback: 'full',
    releasedAt: null,
  };
  return termsOf({ ...rules, ...changes }, zone, extension);
}

const attempt = (time: string, percent: number | null, faulted = false) => ({
  at: at(time),
  percent,
  faulted,
});
const onTime = '2027-03-10T12:00Z';
const twoDaysLate = '2027-03-15T12:00-04:00';

describe('days late', () => {
  test.each([
    // The clocks go forward on 14 March 2027, a day of 23 hours.
    ['2027-03-13T23:59-05:00', '2027-03-13T23:59:59.999-05:00', 0],
    ['2027-03-13T23:59-05:00', '2027-03-14T00:00:00.000-05:00', 1],
    ['2027-03-13T23:59-05:00', '2027-03-14T23:59:59.999-04:00', 1],
    // A due time that states its seconds is exact.
    ['2027-03-13T23:59:30-05:00', '2027-03-13T23:59:30.001-05:00', 1],
    ['2027-03-13T23:59-05:00', '2027-03-15T00:30-04:00', 2],
    // They go back on 7 November 2027, a day of 25.
    ['2027-11-06T23:59-04:00', '2027-11-07T23:30-05:00', 1],
    ['2027-11-06T23:59-04:00', '2027-11-08T00:00-05:00', 2],
    ['2027-01-01T17:00-05:00', '2028-01-01T17:00-05:00', 365],
  ])('due %s, stored %s: %d', (due, stored, days) => {
    expect(new Deadline(at(due), zone).daysLate(at(stored))).toBe(days);
  });
});

describe("times on the course's clocks", () => {
  test.each([
    ['2027-07-01T12:00', new Date('2027-07-01T16:00Z')],
    ['2027-07-01T12:00:00Z', new Date('2027-07-01T12:00Z')],
    ['2027-11-07T01:30', new Date('2027-11-07T01:30-05:00')],
    ['2027-03-14T02:30', expect.stringContaining('the clocks go forward')],
    ['2027-02-30T12:00', expect.stringContaining('not a date and time')],
    ['03/04/2027', expect.stringContaining('not a date and time')],
  ])('%s', (text, expected) => {
    expect(parseCourseTime(text, zone)).toEqual(expected);
  });

  test('zones', () => {
    const names = ['europe/paris', 'Asia/Kolkata', 'Mars/Olympus', '+02:00'];
    expect(names.map(findTimeZone)).toEqual(['Europe/Paris', 'Asia/Kolkata', undefined, undefined]);
  });
});

describe("an exercise's grade", () => {
  const attempts = [attempt(onTime, 85), attempt(twoDaysLate, 100)];

  test('the best is chosen after the penalty', () => {
    expect(gradeItem(terms(), attempts)).toMatchObject({ percent: 85, attemptsUsed: 2 });
  });

  test('the last counts even when it is worse', () => {
    expect(gradeItem(terms({ scoring: 'last' }), attempts).counted).toMatchObject({
      daysLate: 2,
      penalty: 20,
      percent: 80,
    });
  });

  test('a penalty stops at the whole score', () => {
    expect(gradeItem(terms({ latePenalty: 60 }), attempts.slice(1)).percent).toBe(0);
  });

  test('an extension moves the due time and adds attempts, but takes no time away', () => {
    const later = { dueAt: new Date(twoDaysLate), extraAttempts: 1 };
    expect(gradeItem(terms({ maxAttempts: 1, lateDays: 0 }, later), attempts).percent).toBe(100);
    const earlier = { dueAt: new Date('2027-03-02T00:00Z'), extraAttempts: 0 };
    expect(gradeItem(terms({}, earlier), attempts).percent).toBe(85);
  });

  test("a grader's fault costs no attempt and replaces no grade", () => {
    const history = [attempt(onTime, 40), attempt(onTime, null, true)];
    expect(gradeItem(terms({ scoring: 'last' }), history)).toMatchObject({ percent: 40, attemptsUsed: 1 });
  });

  test('a fault that a regrade mends does not push out the attempt made in its place', () => {
    const history = [attempt(onTime, 40, true), attempt(onTime, 100)];
    expect(gradeItem(terms({ maxAttempts: 1 }), history)).toMatchObject({ percent: 100, attemptsUsed: 1 });
  });

  test('each submission that does not count says why', () => {
    const history = [
      attempt(onTime, 30),
      attempt(onTime, null),
      attempt(onTime, 100),
      attempt(twoDaysLate, 100),
    ];
    const grade = gradeItem(terms({ maxAttempts: 2, lateDays: 1 }), history);
    expect(grade.attempts.map(({ standing }) => standing)).toEqual([
      'scored',
      'waiting',
      'over-limit',
      'too-late',
    ]);
    expect(grade.percent).toBe(30);
  });

  test("a checker's fault on a hidden case uses an attempt, and is no zero", () => {
    const history = [{ ...attempt(onTime, null, true), provoked: true }, attempt(onTime, 100)];
    expect(gradeItem(terms({ maxAttempts: 1 }), history)).toMatchObject({
      percent: null,
      attemptsUsed: 1,
      faulted: true,
      unknown: true,
    });
    expect(gradeItem(terms(), history)).toMatchObject({ percent: 100, faulted: true, unknown: false });
  });

  test('practice that staff count uses no attempt, passes the closing, and is the last until another comes', () => {
    const rules = terms({ maxAttempts: 2, lateDays: 0, scoring: 'last' });
    const counted = (time: string) => ({
      ...attempt(time, 50),
      wasPractice: true,
      countedAt: at('2027-03-11T00:00Z'),
    });
    const early = [counted('2027-02-01T00:00Z'), attempt(onTime, 20)];
    expect(gradeItem(rules, early)).toMatchObject({ percent: 50, attemptsUsed: 1 });
    expect(gradeItem(rules, [...early, attempt('2027-03-12T00:00Z', 30)])).toMatchObject({
      percent: 30,
      attemptsUsed: 2,
    });
    expect(gradeItem(rules, [counted(twoDaysLate)]).percent).toBe(40);
  });

  test('an override wins, even a zero', () => {
    expect(gradeItem(terms(), attempts, 0).percent).toBe(0);
  });
});

test("an assignment's points follow the weights, and missing work is zero only once it is due", () => {
  const missing = { weight: 1, percent: null };
  expect(assignmentPoints(20, [{ weight: 2, percent: 50 }, missing], false)).toBe(6.67);
  expect(assignmentPoints(20, [missing], false)).toBeNull();
  expect(assignmentPoints(20, [missing], true)).toBe(0);
});

describe('who may submit', () => {
  const releasedAt = new Date(onTime);
  const obligation = (changes: Partial<AssignmentRules>, attemptsUsed = 0) => ({
    assignmentId: 1,
    title: 'Homework',
    timeZone: zone,
    terms: terms(changes),
    attemptsUsed,
  });
  const upcoming = obligation({ opensAt: new Date('2027-04-01T00:00Z') });
  const spent = obligation({ maxAttempts: 2 }, 2);

  test.each([
    ['with no assignment', [], undefined],
    ['before it opens', [upcoming], 'not-open'],
    ['with attempts used up', [spent], 'attempt-limit'],
    ['used up, and released while it runs', [obligation({ maxAttempts: 1, releasedAt }, 1)], 'attempt-limit'],
    ['closed', [obligation({ lateDays: 1 })], 'closed'],
    ['closed and released', [obligation({ lateDays: 1, maxAttempts: 1, releasedAt }, 1)], undefined],
    ['when another assignment has room', [spent, upcoming, obligation({})], undefined],
  ])('%s', (_, obligations, reason) => {
    expect(admit(obligations, undefined, at(twoDaysLate)).rejection?.reason).toBe(reason);
  });

  const numbered = (...obligations) =>
    obligations.map((each, index) => ({ ...each, assignmentId: index + 1 }));
  const notYetDue = { dueAt: new Date('2027-05-01T00:00Z') };
  const late = obligation({});

  test.each([
    [
      'each that is not yet due, and none that is late',
      [obligation(notYetDue), late, obligation({ dueAt: null })],
      undefined,
      [1, 3],
    ],
    [
      'only those with room',
      [obligation({ ...notYetDue, maxAttempts: 1 }, 1), obligation(notYetDue)],
      undefined,
      [2],
    ],
    [
      'no late one when the attempts of another are spent',
      [obligation({ ...notYetDue, maxAttempts: 1 }, 1), late],
      undefined,
      'attempt-limit',
    ],
    [
      'each that takes late work, when none is on time',
      [late, obligation({ lateDays: 0 }), late],
      undefined,
      [1, 3],
    ],
    ['the one named', [obligation(notYetDue), late], 2, [2]],
    [
      'not a closed one that is named, even once released',
      [obligation({ lateDays: 0, releasedAt })],
      1,
      'closed',
    ],
    ['none, as practice beside open homework', [obligation(notYetDue)], null, []],
    ['no practice beside limited attempts', [obligation({ maxAttempts: 9 })], null, 'not-practice'],
    ['no practice beside withheld feedback', [obligation({ feedback: 'no-hints' })], null, 'not-practice'],
    ['practice beside an archived exam on a public exercise', [{ ...spent, archived: true }], undefined, []],
    [
      'no practice on a private one',
      [{ ...spent, archived: true, isPrivate: true }],
      undefined,
      'not-practice',
    ],
  ])('it counts for %s', (_, obligations, wanted, expected) => {
    const { countsFor, rejection } = admit(numbered(...obligations), wanted, at(twoDaysLate));
    expect(rejection?.reason ?? countsFor.map(({ assignmentId }) => assignmentId)).toEqual(expected);
  });

  test.each([
    [0, '2027-03-20T12:00:59Z'],
    [null, '2027-03-20T12:00:59Z'],
    [2, '2027-03-22T12:00:59Z'],
  ])(
    'with %s late days, a release shows an extended student nothing until %s has passed',
    (lateDays, end) => {
      const own = terms(
        { feedback: 'examples-only', lateDays, releasedAt },
        { dueAt: new Date('2027-03-20T12:00Z'), extraAttempts: 0 },
      );
      expect([feedbackAt(own, at(end)), feedbackAt(own, at(end) + 1000)]).toEqual(['examples-only', 'full']);
    },
  );

  test('a release shows withheld results at once, and hints only after closing', () => {
    const levels = (['examples-only', 'no-hints'] as const).map((feedback) => [
      feedbackAt(terms({ feedback, lateDays: 0 }), at(twoDaysLate)),
      feedbackAt(terms({ feedback, lateDays: 0, releasedAt }), at(onTime)),
      feedbackAt(terms({ feedback, lateDays: 0, releasedAt }), at(twoDaysLate)),
    ]);
    expect(levels).toEqual([
      ['examples-only', 'full', 'full'],
      ['no-hints', 'no-hints', 'full'],
    ]);
  });
});
