import { showLocalTimes } from '../local-times.ts';

showLocalTimes(document);

document.addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm ?? (event.target as HTMLElement).dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});
