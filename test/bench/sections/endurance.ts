import { slug } from '../../support/sample-sources.ts';
import { startTestServer } from '../../support/server.ts';
import { classSource } from '../load/class-sources.ts';
import { LightClient } from '../load/light-client.ts';
import { submissionCount } from '../load/size.ts';
import { tally } from '../load/tally.ts';
import { memoryOfTree } from '../process-memory.ts';
import type { Section } from '../section.ts';
import { median, timed } from '../statistics.ts';

const samples = 100;
const atOnce = 8;

export const run: Section = async ({ quick }) => {
  const count = submissionCount(quick, { quick: 500, full: 20_000 });
  const server = await startTestServer();
  try {
    const students = await Promise.all(
      Array.from({ length: 200 }, async () => new LightClient(server, await server.addUser())),
    );
    const acknowledged = new Map<number, string>();
    const memory: number[] = [];
    let next = 0;

    async function submitInTurn() {
      for (let index = next++; index < count; index = next++) {
        const { source, verdict } = classSource(index);
        acknowledged.set((await students[index % students.length].grade(slug, source)).id, verdict);
        if (index % Math.ceil(count / samples) === 0) memory.push(await memoryOfTree(server.process.pid));
      }
    }

    const { milliseconds } = await timed(() => Promise.all(Array.from({ length: atOnce }, submitInTurn)));
    const { lost, countedTwice } = await tally(server.store, acknowledged);
    if (lost + countedTwice > 0) throw new Error(`${lost} were lost, and ${countedTwice} counted twice.`);
    // The first quarter is the warming up. Medians, since garbage collection makes single samples jump.
    const quarter = Math.floor(memory.length / 4);
    const [early, late] = [median(memory.slice(quarter, 2 * quarter)), median(memory.slice(-quarter))];
    return [
      {
        measure: `memory with children over ${count} submissions, second quarter and last`,
        value: `${early.toFixed(0)} MiB and ${late.toFixed(0)} MiB`,
        target: { text: 'flat (within 10%)', met: late <= early * 1.1 },
      },
      {
        measure: 'stored and scored through the API',
        value: `${((count * 1000) / milliseconds).toFixed(0)} a second`,
      },
    ];
  } finally {
    await server.close();
  }
};
