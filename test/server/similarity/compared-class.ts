import { disguised, madeUpProgram } from '../../support/class-code.ts';
import { addCourse } from '../../support/course.ts';
import type { TestServer } from '../../support/server.ts';

export const markup = '<img src=x onerror=alert(1)>';

/** Students 0 and 1 are a pair, 2 to 5 a ring, 6 has a short answer, and the rest worked alone. */
export async function addComparedClass(server: TestServer) {
  const course = await addCourse(server);
  const assignment = await course.assign({ exercises: [{ slug: 'max-depth' }], scoring: 'last' });
  const [pair, ring] = [madeUpProgram('pair', 4), madeUpProgram('ring')];
  const sources = [
    `// ${markup}\n${pair}\n\n${madeUpProgram('more', 1)}`,
    `${madeUpProgram('own', 1)}\n\n${disguised(pair)}`,
    ...['A', 'B', 'C', 'D'].map((suffix) => disguised(ring, suffix)),
    'export const maxDepth = () => 0;',
    ...[7, 8, 9, 10, 11].map((seed) => madeUpProgram(seed)),
  ];
  const students = [];
  for (const [index, source] of sources.entries()) {
    const student = await course.enrol('student', await server.addUser(index === 1 ? { name: markup } : {}));
    await student.handIn('max-depth', source, assignment.id);
    students.push(student);
  }
  return { course, assignment, students, sources, path: `${assignment.path}/exercises/max-depth/similarity` };
}
