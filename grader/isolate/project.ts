import { bare, defineProperty, keys } from '../shared/intrinsics.ts';
import type { Fields } from '../shared/values/fields.ts';

/** One file of a project, ready to run. */
export interface Part {
  commonJs: { exports: unknown };
  load: () => void;
}

/**
 * What a project's compiled files call in place of `import` and `export`. Files go by their index. An imported name
 * is a plain variable, which is set again whenever the export may have changed, so that it is live as in a module.
 */
export interface Linkage {
  /** Runs the file, unless it has begun to run, and gives its exports. */
  require: (file: unknown) => unknown;
  export(file: number, name: string, read: () => unknown): void;
  exportAll(file: number, from: number): void;
  import(from: number, name: string, set: (value: unknown) => void): void;
  /** Gives `result`, so that it can wrap an assignment. */
  changed<T>(name: string, result?: T): T | undefined;
}

const { getOwnPropertyDescriptor, is } = Object;
const BuiltinError = Error;

/** In a circle of imports, a name may be asked for before its declaration has run. */
function ifDeclared(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function createLinkage(partAt: (file: number) => Part): Linkage {
  const hasBegun: boolean[] = bare([]);
  /** What keeps each import up to date, under the name that it imports and under its file. */
  const byName: Record<string, (() => void)[]> = bare({});
  const byFile: Record<string, (() => void)[]> = bare({});

  function add(lists: typeof byName, key: string | number, update: () => void): void {
    const list = (lists[key] ??= bare([]));
    list[list.length] = update;
  }

  function updateAll(updates: (() => void)[] | undefined): void {
    for (let index = 0; updates && index < updates.length; index++) updates[index]!();
  }

  function read(file: number, name: string): unknown {
    const exports = partAt(file).commonJs.exports as Fields | null | undefined;
    return name === 'default' && !exports?.__esModule ? exports : exports?.[name];
  }

  const linkage: Linkage = bare({
    require(file) {
      if (typeof file !== 'number')
        throw new BuiltinError('require takes the path of one of your own files, in quotes.');
      if (!hasBegun[file]) {
        hasBegun[file] = true;
        partAt(file).load();
        updateAll(byFile[file]);
      }
      return partAt(file).commonJs.exports;
    },
    export(file, name, value) {
      const exports = partAt(file).commonJs.exports as object;
      defineProperty(exports, '__esModule', bare({ value: true, configurable: true }));
      const get = (): unknown => ifDeclared(value);
      defineProperty(exports, name, bare({ get, set() {}, enumerable: true, configurable: true }));
      linkage.changed(name);
    },
    exportAll(file, from) {
      const own = partAt(file).commonJs.exports as object;
      function passOn(): void {
        const names = keys(partAt(from).commonJs.exports ?? {});
        for (let index = 0; index < names.length; index++) {
          const name = names[index]!;
          if (name === 'default' || getOwnPropertyDescriptor(own, name)) continue;
          linkage.export(file, name, () => read(from, name));
        }
      }
      add(byFile, from, passOn);
      passOn();
    },
    import(from, name, set) {
      let last: unknown;
      function update(): void {
        const value = read(from, name);
        if (!is(value, last)) set((last = value));
      }
      add(byName, name, update);
      add(byFile, from, update);
      update();
    },
    changed: (name, result) => (updateAll(byName[name]), result),
  } satisfies Linkage);
  return linkage;
}
