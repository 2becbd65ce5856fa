import { find } from '../dom.ts';
import { Results } from '../workspace/results.ts';

const { waitingSubmission } = find('#result').dataset;

// When following fails for good, as after a sign-out, the page itself says why.
if (waitingSubmission) new Results().follow(Number(waitingSubmission)).catch(() => location.reload());
