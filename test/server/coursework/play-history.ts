import { jest } from '@jest/globals';
import { createApp } from '../../../server/base/http/app.ts';
import { listen } from '../../../server/base/http/listen.ts';
import { openServices } from '../../../server/base/services.ts';
import { readSettings } from '../../../server/base/settings.ts';
import { addVersion } from '../../../server/exercises/publish.ts';
import { routes } from '../../../server/routes.ts';
import { gradeSubmission } from '../../../server/submissions/grade-job.ts';
import { storeSource } from '../../../server/submissions/sources.ts';
import { storeSubmission } from '../../../server/submissions/submit.ts';
import { succeeded } from '../../support/course.ts';
import { temporaryFolder } from '../../support/temporary.ts';
import { addSignedInUser } from '../../support/users.ts';
import { courses, exercises, students } from './histories.ts';
import { answers } from './two-versions.ts';

const hour = 3_600_000;
const start = Date.parse('2031-03-01T12:00:00.500Z');

/** A site in this process, so that the test sets its clock and works off its queue. */
async function openSite(grader) {
  const folder = temporaryFolder();
  const settings = readSettings(
    { data: folder.path },
    { TREEGRADE_LOG_LEVEL: 'silent', TREEGRADE_SUBMISSIONS_PER_MINUTE: '1000' },
  );
  const opened = await openServices(settings);
  const services = { ...opened, grader };
  const listener = await listen(createApp(services, routes), { host: '127.0.0.1', port: 0 });
  return {
    services,
    add: (name: string, role = 'student') =>
      addSignedInUser(services.store, listener, { name, email: `${name}@example.edu`, role }),
    async close() {
      await listener.drain();
      await opened.close();
      folder.remove();
    },
  };
}

/** Ids depend on what else was stored, and nothing else may. */
function withoutIds(value: unknown) {
  const text = JSON.stringify(value, (key, inner) =>
    /^(id|assignmentId|submission|assignment|run|timing|assignments|createdAt)$/.test(key) &&
    !inner?.[0]?.points
      ? undefined
      : inner,
  );
  return text.replace(
    /(assignment=|assignments\/|submissions\/|[Ss]ubmission |value=\\"|data-\w+=\\")\w+|&#x3D;\d+|joinCode":"\w+/g,
    '$1',
  );
}

/**
 * Plays the actions of these courses and of no course, and gives all that each course then shows. What a submission that
 * names no assignment counts for depends on both courses by design, so a replay is given `ties` as they were the first time.
 */
export async function playHistory(
  actions,
  played: readonly string[],
  { grader, versions, ties = new Map() },
) {
  jest.setSystemTime(start);
  const isReplay = played.length < courses.length;
  const site = await openSite(grader);
  const { store, queue } = site.services;
  const published = Object.fromEntries(exercises.map((slug) => [slug, 0]));
  const publish = (slug: string, followsBundle: boolean) =>
    store.write((tx) => addVersion(tx, versions[slug][published[slug]++ % 2], { followsBundle }));
  try {
    const [admin, teacher] = [await site.add('admin', 'admin'), await site.add('teacher', 'instructor')];
    const pupils = {};
    for (const name of students) pupils[name] = await site.add(name);
    for (const slug of exercises) await publish(slug, true);
    const state = {};
    for (const code of played) {
      const { joinCode } = await succeeded(
        teacher.api('POST', '/courses', { code, timeZone: 'America/New_York' }),
      );
      for (const pupil of Object.values(pupils)) await succeeded(pupil.api('POST', '/join', { joinCode }));
      const people = await succeeded(teacher.api('GET', `/courses/${code}/people`));
      state[code] = {
        assignments: [],
        answers: [],
        members: Object.fromEntries(people.map(({ name, id }) => [name, id])),
      };
    }

    async function submitUnnamed(index: number, { student, slug, answer, assignment }) {
      const { user } = pupils[student];
      if (!isReplay) {
        const { json } = await pupils[student].api('POST', `/exercises/${slug}/submissions`, {
          source: answers[answer],
          assignment,
        });
        const tied =
          json.id &&
          (await store.read.assignment.findMany({ where: { handIns: { some: { submissionId: json.id } } } }));
        if (tied)
          ties.set(
            index,
            tied.map(({ title }) => title),
          );
        return;
      }
      const titles = ties.get(index);
      const ids = (await store.read.assignment.findMany({ where: { title: { in: titles ?? [] } } })).map(
        ({ id }) => id,
      );
      if (!titles || (titles.length > 0 && ids.length === 0)) return;
      await store.write(async (tx) => {
        const { id: exerciseId } = await tx.exercise.findUniqueOrThrow({ where: { slug } });
        const data = {
          userId: user.id,
          exerciseId,
          sourceHash: await storeSource(tx, answers[answer]),
          createdAt: new Date(),
        };
        await queue.add(tx, 'grade', [
          { submissionId: await storeSubmission(tx, data, ids), userId: user.id, rank: 0 },
        ]);
      });
    }

    async function actInCourse(index: number, action) {
      const { kind, course, which, student, slug } = action;
      const { assignments, members } = state[course];
      const { id = 999, title } = assignments.at(-1 - (which % assignments.length)) ?? {};
      const call = (method: string, path: string, body?: object) =>
        teacher.api(method, `/courses/${course}${path}`, body);
      const inHours = (hours: number) => new Date(Date.now() + hours * hour).toISOString();
      const own = `/assignments/${id}/students/${members[student]}`;
      const rulesOf = ({ slugs, opensIn, dueIn, lateDays, latePenalty, ...rest }) => ({
        ...rest,
        exercises: slugs.map((slug) => ({ slug })),
        opensAt: inHours(opensIn),
        ...(dueIn && { dueAt: inHours(dueIn), lateDays, latePenalty }),
      });
      switch (kind) {
        case 'assign': {
          const made = await call('POST', '/assignments', {
            title: `${course}${index}`,
            ...rulesOf(action.rules),
          });
          if (made.status === 201) assignments.push(made.json);
          return made;
        }
        case 'edit':
          return call('PUT', `/assignments/${id}`, { title, ...rulesOf(action.rules) });
        case 'delete':
          return call('DELETE', `/assignments/${id}`);
        case 'release':
          return call('POST', `/assignments/${id}/release`, { released: action.released });
        case 'extend':
          return call('PUT', `${own}/extension`, {
            dueAt: inHours(action.hours),
            extraAttempts: action.extraAttempts,
          });
        case 'override':
          return call('PUT', `${own}/overrides/${slug}`, { score: action.score, comment: 'Sample' });
        case 'count': {
          const { json: practice } = await call('GET', `${own}/practice`);
          return call('POST', `${own}/practice/${practice[action.practice % practice.length]?.id ?? 999}`, {
            counted: true,
          });
        }
        case 'remove':
          return call('PATCH', `/people/${members[student]}`, { removed: action.removed });
        case 'archive':
          return call('POST', '/archive', { archived: action.archived });
        case 'regrade':
        case 'undo':
          return teacher.api('POST', `/exercises/${slug}/regrades${kind === 'undo' ? '/undo' : ''}`, {
            course,
          });
        default:
          return pupils[student].api('POST', `/exercises/${slug}/submissions`, {
            source: answers[action.answer],
            assignment: id,
          });
      }
    }

    for (const [index, action] of actions.entries()) {
      const { kind, course, slug } = action;
      jest.setSystemTime(Date.now() + (action.kind === 'wait' ? action.hours * hour : 1000));
      if (course && !played.includes(course)) continue;
      if (course) {
        const { status, json } = await actInCourse(index, action);
        expect(status).toBeLessThan(500);
        state[course].answers.push(`${index} ${kind}: ${status} ${json?.error ?? ''}`);
      }
      if (kind === 'submit') await submitUnnamed(index, action);
      if (kind === 'publish') await publish(slug, action.asUpgrade);
      if (kind === 'regradeAll') await succeeded(admin.api('POST', `/exercises/${slug}/regrades`, {}));
      for (let claim; (claim = await queue.claim('grade', []));)
        await claim.release(await gradeSubmission(site.services, claim));
    }

    async function shownIn(code: string) {
      const path = `/courses/${code}`;
      const shown = {
        answers: state[code].answers,
        gradebook: withoutIds((await teacher.api('GET', `${path}/gradebook`)).json),
        export: (await teacher.get(`${path}/export`)).text,
      };
      for (const [name, pupil] of Object.entries(pupils)) {
        const { json: grades } = await pupil.api('GET', `${path}/grades`);
        const { json: notices } = await pupil.api('GET', '/notices');
        shown[name] = withoutIds([grades, notices.filter(({ text }) => text.includes(`(${code}:`))]);
        for (const { assignmentId, title, exercises: set } of await succeeded(
          teacher.api('GET', `${path}/people/${state[code].members[name]}/grades`),
        )) {
          for (const { slug, submissions } of set) {
            const views = [
              (await pupil.get(`/exercises/${slug}/standing?assignment=${assignmentId}`)).json ?? null,
            ];
            for (const { id } of submissions) {
              for (const reader of [pupil, teacher])
                views.push((await reader.api('GET', `/submissions/${id}?assignment=${assignmentId}`)).json);
            }
            shown[`${name}, ${title}, ${slug}`] = withoutIds(views);
          }
        }
      }
      return shown;
    }
    const shown = {};
    for (const code of played) shown[code] = await shownIn(code);
    return { shown, ties };
  } finally {
    await site.close();
  }
}
