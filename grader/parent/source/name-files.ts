// Inside the grader, a project's lines are counted through. These give each its file as a result leaves.
import { lineIn, type Placer } from '../../shared/project/text.ts';
import type { Replay } from '../../shared/replay.ts';
import type { Diagnosis, Feedback, GradeResult, Location, RunResult } from '../../shared/result.ts';

/** The first alternative skips the code that a sentence quotes. */
const LINE_IN_A_SENTENCE = /`[^`]*`|(?<=\b[Ll]ine )\d+/g;

function located<T extends { location?: Location }>(value: T, place: Placer): T {
  return value.location ? { ...value, location: place(value.location) } : value;
}

function inDiagnosis(diagnosis: Diagnosis, place: Placer): Diagnosis {
  const { line, trait } = diagnosis;
  const authored = trait ?? '';
  const sentences = diagnosis.text
    .slice(authored.length)
    .replace(LINE_IN_A_SENTENCE, (found) =>
      found.startsWith('`') ? found : lineIn(place({ line: +found })),
    );
  return { ...diagnosis, ...(line !== null && place({ line })), text: authored + sentences };
}

export function inFeedback<T extends Feedback>(feedback: T, place: Placer): T {
  const { diagnosis, repair, counterexample } = feedback;
  return {
    ...feedback,
    diagnosis: diagnosis && inDiagnosis(diagnosis, place),
    repair: repair && repair.map(place),
    counterexample: counterexample && located(counterexample, place),
  };
}

export function inResult(result: GradeResult, place: Placer): GradeResult {
  return {
    ...located(result, place),
    groups: result.groups.map((group) =>
      group.failure ? { ...group, failure: located(group.failure, place) } : group,
    ),
    ...(result.onExamples && { onExamples: inResult(result.onExamples, place) }),
  };
}

export function inRun(run: RunResult, place: Placer): RunResult {
  return { ...located(run, place), cases: run.cases.map((report) => located(report, place)) };
}

export function inReplay(replay: Replay, place: Placer): Replay {
  return { ...located(replay, place), steps: replay.steps.map(place), frames: replay.frames.map(place) };
}
