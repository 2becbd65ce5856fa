import { requestWithProgress } from '../authoring/progress-stream.ts';
import { create, find, onClick } from '../dom.ts';
import { leaveWithNotice } from '../next-notice.ts';

const progress = find('#regrade-progress');
const bar = find<HTMLProgressElement>('progress', progress);
const report = find('#regrade-report');
const failure = find('#regrade-failure');

function showProgress({ done, total }: { done: number; total: number }): void {
  bar.value = done / total;
  find('#regrade-count').textContent = `${done} of ${total} submissions graded`;
}

/** Gives nothing if it failed, and then the page says why. */
async function follow<Result>(body?: object): Promise<Result | undefined> {
  showProgress({ done: 0, total: 1 });
  find('#regrade-count').textContent = 'Starting…';
  failure.replaceChildren();
  [progress.hidden, report.hidden] = [false, true];
  try {
    return await requestWithProgress<Parameters<typeof showProgress>[0], Result>(
      location.pathname,
      body,
      showProgress,
    );
  } catch (error) {
    const again = Object.assign(create('a', '', 'Start again'), { href: '?format=progress' });
    failure.append(create('p', 'notice bad', `${(error as Error).message} `, again));
    return undefined;
  } finally {
    [progress.hidden, report.hidden] = [true, false];
  }
}

onClick('[data-apply] button', async (button) => {
  find('#regrade-stage').textContent =
    'Applying the regrade. Keep this page open: the grades all change at the end.';
  const done = await follow<{ back: string; notice: string }>({ version: button.getAttribute('value') });
  if (done) leaveWithNotice(done.back, done.notice);
});

if (!progress.hidden) {
  report.innerHTML = (await follow<{ html: string }>())?.html ?? '';
  report.focus({ preventScroll: true });
}
