import { slice } from '../shared/intrinsics.ts';
import { limits } from '../shared/limits.ts';
import { inspect } from './inspect.ts';

/** Whether `text` passed the limit in bytes is settled outside; here it is only kept from growing further. */
export const output = { text: '', listening: false };

function print(...values: unknown[]): void {
  for (let index = 0; index < values.length || index === 0; index++) {
    const room = limits.outputBytes + 1 - output.text.length;
    if (!output.listening || room <= 0) return;
    const value = values.length === 0 ? '' : values[index];
    const text = typeof value === 'string' ? value : inspect(value, room);
    output.text += slice(`${text}`, 0, room) + (index < values.length - 1 ? ' ' : '\n');
  }
}

function ignore(): void {}

export function createConsole(): object {
  return {
    log: print,
    info: print,
    warn: print,
    error: print,
    debug: print,
    dir: print,
    table: print,
    trace: print,
    group: print,
    assert: (holds: unknown, ...values: unknown[]) =>
      holds ? undefined : print('Assertion failed', ...values),
    groupEnd: ignore,
    time: ignore,
    timeEnd: ignore,
    timeLog: ignore,
    count: ignore,
    clear: ignore,
  };
}
