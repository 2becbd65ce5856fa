import { find } from '../dom.ts';
import { Results } from '../workspace/results.ts';

const { waitingSubmission } = find('#result').dataset;
const assignment = Number(new URLSearchParams(location.search).get('assignment'));

// When following fails for good, as after a sign-out, the page itself says why.
if (waitingSubmission)
  new Results(assignment).follow(Number(waitingSubmission)).catch(() => location.reload());
