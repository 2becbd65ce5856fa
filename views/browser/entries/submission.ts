import { find, onClick } from '../dom.ts';
import { colourListings } from '../listing/colour.ts';
import { useComments } from '../listing/comments.ts';
import { markLine } from '../listing/lines.ts';
import { Results } from '../workspace/results.ts';

const { waitingSubmission, assignment } = find('#result').dataset;

async function follow(id: number): Promise<void> {
  const results = new Results(Number(assignment));
  await results.follow(id);
  markLine('faulty-line', results.faultyLine);
}

useComments();
onClick('#result [data-line]', ({ dataset }) =>
  markLine('running-line', { file: dataset.file, line: Number(dataset.line) })?.scrollIntoView({
    block: 'center',
  }),
);
colourListings();

// When following fails for good, as after a sign-out, the page itself says why.
if (waitingSubmission) follow(Number(waitingSubmission)).catch(() => location.reload());
