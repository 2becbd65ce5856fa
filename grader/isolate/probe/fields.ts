import type { FieldUse, Observations } from '../../shared/protocol/observations.ts';

const MAX_ABSENT = 40;
const MAX_NAMES = 100;

/** Its fields and methods, without its indexes and what every object has. */
function namesOf(value: object): string[] {
  const names: string[] = [];
  let owner: object | null = value;
  for (; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner) as object | null)
    for (const name of Object.getOwnPropertyNames(owner))
      if (/^[a-z_$][\w$]{0,39}$/i.test(name) && names.push(name) === MAX_NAMES) return names;
  return names;
}

/** Notes fields that are used where they are not. */
export class FieldWatch {
  #missing: Observations['missing'];
  readonly #absent = new Map<string, Omit<Observations['absent'][number], 'isEverThere'>>();
  readonly #there = new Set<string>();

  see(value: unknown, line: number, owner: string, name: string, use: FieldUse): void {
    if (value === null || value === undefined) {
      if (use !== 'peek') this.#missing = { line, owner, name, use, value: `${value}` };
      return;
    }
    if (name === '') return;
    const object = Object(value) as object;
    const isThere = name in object;
    if (isThere || use === 'write') this.#there.add(name);
    if (!isThere && !this.#absent.has(name) && this.#absent.size < MAX_ABSENT)
      this.#absent.set(name, { line, owner, name, use, names: namesOf(object) });
  }

  report(): Pick<Observations, 'missing' | 'absent'> {
    return {
      missing: this.#missing,
      absent: [...this.#absent.values()].map((site) => ({
        ...site,
        isEverThere: this.#there.has(site.name),
      })),
    };
  }
}
