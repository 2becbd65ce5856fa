// npm run bench -- [--quick] [section...]
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem, type } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { runSections } from './run-sections.ts';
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

async function measure(name: string): Promise<Figure[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'treegrade-bench-'));
  try {
    const { run }: { run: Section } = await import(`./sections/${name}.ts`);
    return await run({ quick: values.quick, scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ` +
    `${type()} ${process.arch}, Node ${process.versions.node}; load average ${loadavg()[0].toFixed(1)} at the start`,
);
if (values.quick) console.log('A quick run: the sizes are too small for these figures to be quoted.');
process.exitCode = await runSections(positionals.length > 0 ? positionals : known, measure);
