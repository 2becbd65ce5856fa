import { listBundledExercises } from '../../grader/parent/exercise/bundled.ts';
import { exitStatus, type ExitStatus } from '../exit-status.ts';

export function run({ format }: { format: 'text' | 'json' }): ExitStatus {
  const exercises = listBundledExercises();
  if (format === 'json') {
    console.log(JSON.stringify(exercises, null, 2));
    return exitStatus.ok;
  }
  const width = Math.max(...exercises.map(({ slug }) => slug.length));
  for (const [topic, members] of Map.groupBy(exercises, (exercise) => exercise.topic)) {
    console.log(topic);
    for (const { slug, difficulty, title } of members) {
      console.log(`  ${slug.padEnd(width)}  ${difficulty.padEnd(6)}  ${title}`);
    }
  }
  return exitStatus.ok;
}
