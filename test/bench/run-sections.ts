import type { Figure } from './section.ts';

type Output = Pick<Console, 'log' | 'error'>;

function printFigures(figures: Figure[], output: Output) {
  const measureWidth = Math.max(...figures.map(({ measure }) => measure.length));
  const valueWidth = Math.max(...figures.map(({ value }) => value.length));
  for (const { measure, value, target } of figures) {
    const outcome = target ? `${target.met ? 'met' : 'MISSED'}: ${target.text}` : '';
    output.log(`  ${measure.padEnd(measureWidth)}  ${value.padStart(valueWidth)}  ${outcome}`.trimEnd());
  }
}

/** Runs every section, whatever became of the others. Gives the exit status: 1 if one threw or missed a target. */
export async function runSections(
  names: string[],
  measure: (name: string) => Promise<Figure[]>,
  output: Output = console,
): Promise<0 | 1> {
  const failed: string[] = [];
  for (const name of names) {
    output.log(`\n${name}`);
    try {
      const figures = await measure(name);
      printFigures(figures, output);
      if (figures.some(({ target }) => target && !target.met)) failed.push(`${name} missed a target`);
    } catch (error) {
      output.error(error);
      failed.push(`${name} did not finish`);
    }
  }
  if (failed.length === 0) return 0;
  output.error(`\n${failed.join('; ')}.`);
  return 1;
}
