import type { Course, Observations } from '../../shared/protocol/observations.ts';
import { meter } from '../meter.ts';
import { brief } from '../replay/brief.ts';

/** Far beyond what a small input needs, and reached long before memory runs out. */
const RUNAWAY_DEPTH = 300;
const RUNAWAY_TURNS = 500;
/** How many of the last calls or turns are compared. */
const WINDOW = 40;
/** A loop whose last turn began more steps than this before the end was over by then. */
const STEPS_PER_TURN = 1000;

interface Call {
  id: number;
  name: string;
  values: unknown[];
}

interface Loop {
  line: number;
  turns: number;
  fuel: number;
  /** In steps. */
  longestTurn: number;
  names: string[];
  /** Undefined once reading the values has thrown. */
  samples: unknown[][] | undefined;
}

export const beginLoop = (line: number): Loop => ({
  line,
  turns: 0,
  fuel: 0,
  longestTurn: 0,
  names: [],
  samples: [],
});

/** Notes a recursion or a loop that goes on and on, and what its variables do meanwhile. */
export class RepeatWatch {
  readonly #isNode: (value: unknown) => boolean;
  readonly #stack: (Call | undefined)[] = [];
  #recursion: Observations['recursion'];
  #longest: Loop | undefined;

  constructor(isNode: (value: unknown) => boolean) {
    this.#isNode = isNode;
  }

  /** Stops a recursion that has run away, with the stack from its caller on. */
  called(depth: number, id: number, name: string, names: string[], values: unknown[]): void {
    this.#stack[depth] = { id, name, values };
    // A callback between two calls is passed over, for the sake of a name.
    if (depth < RUNAWAY_DEPTH * (name.startsWith('(') ? 2 : 1)) return;
    const callers = this.#stack.slice(depth - RUNAWAY_DEPTH, depth).filter((call) => call !== undefined);
    const samples = callers.filter((call) => call.id === id).map((call) => call.values);
    if (samples.length < WINDOW) return;
    const isDirect = callers.findLast((call) => call.id === id || !call.name.startsWith('('))?.id === id;
    this.#recursion = { name, isDirect, courses: this.#courses(names, samples.slice(-WINDOW)) };
    meter.halt('depth-limit', '', undefined, new Error().stack?.replace(/^[^]*?submitted\.js.*/, ''));
  }

  turn(loop: Loop, names: string[], read: () => unknown[]): void {
    const { fuel } = meter;
    if (loop.fuel - fuel > loop.longestTurn) loop.longestTurn = loop.fuel - fuel;
    loop.fuel = fuel;
    loop.names = names;
    if (++loop.turns < RUNAWAY_TURNS) return;
    if (loop.turns > (this.#longest?.turns ?? 0)) this.#longest = loop;
    // Only the last turns are compared, and reading the values costs far more than a turn does.
    if (fuel > STEPS_PER_TURN + 2 * WINDOW * loop.longestTurn) return;
    try {
      if (loop.samples && loop.samples.push(read()) > WINDOW) loop.samples.shift();
    } catch {
      loop.samples = undefined;
    }
  }

  report(): Pick<Observations, 'recursion' | 'loop'> {
    const loop = this.#longest;
    if (!loop || loop.fuel > STEPS_PER_TURN) return { recursion: this.#recursion };
    const courses = loop.samples?.length === WINDOW ? this.#courses(loop.names, loop.samples) : [];
    return { loop: { line: loop.line, turns: loop.turns, courses } };
  }

  /** Arrays and other objects are left out, since they can change while staying the same object. */
  #courses(names: string[], samples: unknown[][]): Course[] {
    return names.flatMap((name, index): Course | [] => {
      const values = samples.map((sample) => sample[index]);
      const last = values.at(-1);
      if (last === Object(last) && !this.#isNode(last)) return [];
      const { size } = new Set(values);
      const comesBack = size <= WINDOW / 2 && values.slice(0, WINDOW / 2).includes(last);
      const kind = size === 1 ? 'stays' : comesBack ? 'comes back' : 'moves';
      return kind === 'moves' && typeof last !== 'number'
        ? []
        : { name, kind, last: brief(last, this.#isNode) };
    });
  }
}
