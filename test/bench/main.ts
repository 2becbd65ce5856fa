// npm run bench -- [--quick] [section...]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Figure, Section } from './section.ts';

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const known = readdirSync(new URL('sections', import.meta.url)).map((file) => basename(file, '.ts'));
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

function printFigures(figures: Figure[]) {
  const measureWidth = Math.max(...figures.map(({ measure }) => measure.length));
  const valueWidth = Math.max(...figures.map(({ value }) => value.length));
  for (const { measure, value, target } of figures) {
    const outcome = target ? `${target.met ? 'met' : 'MISSED'}: ${target.text}` : '';
    console.log(`  ${measure.padEnd(measureWidth)}  ${value.padStart(valueWidth)}  ${outcome}`.trimEnd());
  }
}

async function runSection(name: string) {
  console.log(`\n${name}`);
  const scratch = mkdtempSync(join(tmpdir(), 'treegrade-bench-'));
  try {
    const { run }: { run: Section } = await import(`./sections/${name}.ts`);
    printFigures(await run({ quick: values.quick, scratch }));
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ` +
    `${type()} ${process.arch}, Node ${process.versions.node}; load average ${loadavg()[0].toFixed(1)} at the start`,
);
if (values.quick) console.log('A quick run: the sizes are too small for these figures to be quoted.');
for (const name of positionals.length > 0 ? positionals : known) await runSection(name);
