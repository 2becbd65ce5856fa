import type { CheckProgress } from '../../../grader/parent/check/report.ts';
import { find } from '../dom.ts';
import { requestWithProgress } from './progress-stream.ts';

export interface Checked {
  revision: number;
  html: string;
  published?: { slug: string; changed: boolean; outdated: number } | null;
}

/** Each stage's words, and the part of the bar that it fills. */
const stages: Record<CheckProgress['stage'], { label: string; from: number; to: number }> = {
  building: { label: 'Generating the cases', from: 0, to: 10 },
  answers: { label: 'Grading the right and wrong answers', from: 10, to: 30 },
  mutants: { label: 'Grading small changes to the reference', from: 30, to: 100 },
};

function showProgress({ stage, done, total }: CheckProgress): void {
  const { label, from, to } = stages[stage];
  find('#check-stage').textContent = stage === 'building' ? `${label}…` : `${label}: ${done} of ${total}`;
  find<HTMLProgressElement>('#check-progress progress').value = from + ((to - from) * done) / (total || 1);
}

export class CheckPanel {
  #checkedRevision: number | undefined;

  async run(path: string, body: object = {}): Promise<Checked> {
    const [progress, report] = [find('#check-progress'), find('#check-report')];
    showProgress({ stage: 'building', done: 0, total: 1 });
    progress.hidden = false;
    report.hidden = find('#check-stale').hidden = true;
    try {
      const checked = await requestWithProgress<CheckProgress, Checked>(path, body, showProgress);
      this.#checkedRevision = checked.revision;
      report.innerHTML = checked.html;
      find('#announcement').textContent = find('[data-summary]', report).textContent;
      return checked;
    } finally {
      progress.hidden = true;
      report.hidden = false;
    }
  }

  noteRevision(revision: number): void {
    find('#check-stale').hidden = revision <= (this.#checkedRevision ?? revision);
  }
}
