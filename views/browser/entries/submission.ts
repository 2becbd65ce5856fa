import { lineId } from '../../../grader/shared/project/text.ts';
import { find } from '../dom.ts';
import { Results } from '../workspace/results.ts';

const { waitingSubmission } = find('#result').dataset;
const assignment = Number(new URLSearchParams(location.search).get('assignment'));

async function follow(id: number): Promise<void> {
  const results = new Results(assignment);
  await results.follow(id);
  if (results.faultyLine) document.getElementById(lineId(results.faultyLine))?.classList.add('faulty-line');
}

// When following fails for good, as after a sign-out, the page itself says why.
if (waitingSubmission) follow(Number(waitingSubmission)).catch(() => location.reload());
