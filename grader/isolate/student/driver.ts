import type { Callable, Driver } from '../../shared/exercise-version.ts';
import { apply, bare, construct } from '../../shared/intrinsics.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';
import { calledAs } from './called-as.ts';
import type { Instances } from './instances.ts';
import type { Entries, Entry } from './load.ts';
import { authorsCode, compilePortable } from './portable.ts';

// What runs during a case uses only the intrinsics, since other built-ins may be banned or charged.

export interface DriverTools {
  instances: Instances;
  show: (name: string, value: unknown) => void;
}

type Names = Record<PropertyKey, true | undefined>;

const namesOf = (names: string[]): Names =>
  bare(Object.fromEntries(names.map((name) => [name, true] as const)));

function undeclared(name: PropertyKey, setting: string): TypeError {
  return new TypeError(
    `The driver uses "${name.toString()}", which is not in the exercise's \`${setting}\`.`,
  );
}

/** The instance's exports, each of which makes it the current one when it is called. */
function exportsOf(instance: Entries, exported: Names, instances: Instances): object {
  function within<T>(name: string, call: () => T): T {
    instances.turnTo(instance);
    const outer = calledAs.name;
    calledAs.name = name;
    try {
      return authorsCode.standAside(call);
    } finally {
      calledAs.name = outer;
    }
  }
  function get(_nothing: object, name: string): Entry {
    if (!exported[name]) throw undeclared(name, 'exports');
    return new Proxy(instance.found[name] ?? meter.halt('missing-function', name), {
      apply: (entry, _self, values) => within(name, (): unknown => apply(entry, undefined, values)),
      construct: (entry, values) => within(name, () => construct(entry, values) as object),
    });
  }
  return new Proxy({}, { get });
}

/** Gives what a case calls in place of a function of the student's. */
export function compileDriver(
  { parameters }: Callable,
  driver: Driver,
): (first: Entries, tools: DriverTools) => Entry {
  const drive = compilePortable(driver.code);
  const [exported, shown] = [namesOf(driver.exports), namesOf(driver.shows.map(({ name }) => name))];
  return (first, { instances, show }) =>
    (...values) => {
      const input: Fields = {};
      for (let index = 0; index < parameters.length; index++) input[parameters[index]!.name] = values[index];
      return drive(input, {
        code: exportsOf(first, exported, instances),
        fresh: (name?: string) => exportsOf(instances.fresh(name), exported, instances),
        show(name: string, value: unknown) {
          if (!shown[name]) throw undeclared(name, 'shows');
          show(name, value);
          return value;
        },
      });
    };
}
