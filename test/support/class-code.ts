// Made-up code for tests of similarity: programs that differ as a class's do, and disguises of them.
import { createHash } from 'node:crypto';

function dice(seed: string) {
  let rolls = 0;
  return <T>(choices: T[]) =>
    choices[createHash('sha1').update(`${seed} ${rolls++}`).digest()[0]! % choices.length]!;
}

/** A function of about 65 tokens and nine lines, which its seed decides. */
export function madeUpFunction(seed: string) {
  const pick = dice(seed);
  const name = () => pick(['node', 'total', 'seen', 'limit']);
  const value = () =>
    pick([name(), `${name()}.left`, `${name()}[${pick([0, 1, 2, 3])}]`, String(pick([1, 2, 5, 9]))]);
  const sum = () => `${value()} ${pick(['+', '-', '*', '%', '&&', '??'])} ${value()}`;
  const statement = () =>
    pick([
      () => `if (${value()} < ${value()}) return ${sum()};`,
      () => `while (${name()}) ${name()} = ${sum()};`,
      () => `${name()} += Math.${pick(['max', 'min'])}(${sum()}, ${value()});`,
      () => `for (const item of ${name()}) ${name()}.push(item, ${value()});`,
    ])();
  const body = Array.from({ length: 6 }, () => `  ${statement()}`);
  return [`function step_${seed}(node, total, seen, limit) {`, ...body, '  return total;', '}'].join('\n');
}

export const functionsOf = (seed: string | number, count = 3) =>
  Array.from({ length: count }, (_, index) => madeUpFunction(`${seed}_${index}`));

export const madeUpProgram = (seed: string | number, count?: number) => functionsOf(seed, count).join('\n\n');

/** Other names, types, comments, and the functions in the opposite order. */
export function disguised(program: string, suffix = 'Mine') {
  return program
    .replace(/\b(node|total|seen|limit|item|step_\w+)\b/g, `$1${suffix}`)
    .replace(/^(function .*)\) \{$/gm, '// my own work\n$1: number): any {')
    .split('\n\n')
    .reverse()
    .join('\n\n');
}
