import { hasPortableCode } from '../../shared/callables.ts';
import type { Callable } from '../../shared/exercise-version.ts';
import { bare } from '../../shared/intrinsics.ts';
import { LAZY_VALUES_WATCHED, type CaseOrder, type Plan } from '../../shared/protocol/orders.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import type { Snapshot } from '../../shared/snapshot/format.ts';
import { revive, type Revived } from '../../shared/snapshot/revive.ts';
import { SnapshotWriter, tooLarge } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import type { Libraries } from '../libraries.ts';
import { meter } from '../meter.ts';
import type { ModuleFactory } from '../module.ts';
import { holdsAlikeNodes, reviveAlikeNodes } from './alike-nodes.ts';
import { bans } from './banned.ts';
import { callbackSupplier } from './callbacks.ts';
import { calledAs } from './called-as.ts';
import { relistChanges } from './changes.ts';
import { callFunction, driveClass, type Observer } from './drive.ts';
import { compileDriver } from './driver.ts';
import { Instances } from './instances.ts';
import { loadEntries, type Entries, type Entry } from './load.ts';
import { provideOwnClasses } from './node-classes.ts';
import { NoteWriter } from './notes.ts';
import { authorsCode } from './portable.ts';
import { sealBuiltins } from './seal.ts';
import { StateWatch } from './state-watch.ts';
import { VisitCounter } from './visits.ts';

const NOTHING_HANDED: readonly object[] = bare([]);
const ANSWER_TOO_LARGE: Stop = bare({ verdict: 'wrong-answer', message: '' });

/** What a driver showed before the code stopped is kept up to this length. */
const MAX_NOTES_OF_A_STOP = 20_000;

interface Target {
  callable: Callable;
  drive: ReturnType<typeof compileDriver> | undefined;
}

function holdsArrays({ 1: shapes }: Snapshot): boolean {
  for (let index = 0; index < shapes.length; index++) if (shapes[index]![0] === 'Array') return true;
  return false;
}

/** Runs one case at a time. What it observed stays readable until the next. */
export class CaseRunner implements Observer {
  valueLimit = 0;
  operation: number | undefined = undefined;
  visits: number[] = bare([]);
  /** Told of each input once it is built. */
  onInput: ((input: Revived) => void) | undefined = undefined;
  /** Where there may be several instances of the module, told which runs next; of none, while one loads. */
  onSwitch: Instances['onSwitch'] = undefined;
  readonly supplyCallbacks: Observer['supplyCallbacks'];
  readonly #plan: Plan;
  readonly #notes: NoteWriter;
  /** By name, the functions that a case may call. */
  readonly #targets: Record<string, Target> = bare({});
  readonly #hasSeveralTargets: boolean;
  readonly #mustSeal: boolean;
  #instances: Instances | undefined;
  /** One for each instance of the module that a case makes, in turn, so that those share nothing. */
  readonly #reusedLibraries: Libraries[] = bare([]);
  readonly #writer: SnapshotWriter;
  readonly #watch: StateWatch | undefined;
  #counter: VisitCounter | undefined;

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#writer = new SnapshotWriter({ nodeFields: plan.nodeFields, typeOf: () => 'Object' });
    const { signature } = plan;
    if (signature.kind === 'class' && signature.hasInvariant)
      this.#watch = new StateWatch(signature.state, plan.nodeFields);
    provideOwnClasses(plan);
    this.#notes = new NoteWriter(plan);
    this.supplyCallbacks = callbackSupplier(plan, (name, given) =>
      this.#notes.add('called', this.operation ?? 0, name, given),
    );
    for (const callable of signature.kind === 'function' ? (signature.functions ?? [signature]) : [])
      this.#targets[callable.name] = {
        callable,
        drive: callable.driver && compileDriver(callable, callable.driver),
      };
    this.#hasSeveralTargets = 'functions' in signature;
    this.#mustSeal = hasPortableCode(signature);
  }

  /** Makes a new instance of the submitted module. By the first call, the runtime must be done with the built-ins. */
  load(factory: ModuleFactory, steps?: number, reusesLibraries = false): Entries | Stop {
    let made = 0;
    const load = (): Entries | Stop => {
      const libraries = reusesLibraries ? (this.#reusedLibraries[made++] ??= bare({})) : undefined;
      return loadEntries(factory, this.#plan.entryNames, steps, libraries);
    };
    if (!this.#mustSeal) return load();
    this.#instances ??= new Instances(sealBuiltins(factory), this.onSwitch);
    return this.#instances.begin(load);
  }

  /** What was noted in the last case, which did not finish. */
  notesOfStop(): string {
    const notes = this.#notes.finish();
    return notes.length <= MAX_NOTES_OF_A_STOP ? notes : '';
  }

  threw(classes: string[]): void {
    this.#notes.add('threw', this.operation ?? 0, '', classes);
  }

  operationDone(instance: Fields): void {
    this.#watch?.afterOperation(instance);
  }

  valueTaken(): void {
    if (this.#counter && this.visits.length < LAZY_VALUES_WATCHED)
      this.visits[this.visits.length] = this.#counter.count;
  }

  /** The snapshot of the answer, or why there is none. */
  run(entries: Entries, { 0: steps, 1: cells, 3: input }: CaseOrder, countVisits: boolean): string | Stop {
    this.valueLimit = cells;
    this.operation = undefined;
    this.#counter = countVisits ? new VisitCounter() : undefined;
    if (countVisits) this.visits = bare([]);
    this.#notes.begin(cells);
    authorsCode.beginCase();
    meter.start(steps);
    try {
      this.#instances?.turnTo(entries);
      const built =
        !countVisits && holdsAlikeNodes(input)
          ? reviveAlikeNodes(input)
          : revive(input, { handed: undefined, expose: this.#counter?.watch });
      this.onInput?.(built);
      bans.enforced = true;
      this.#answer(entries, input, built);
      return meter.stop ?? this.#writer.finish() + this.#notes.finish();
    } catch (thrown) {
      return thrown === tooLarge ? (meter.stop ?? ANSWER_TOO_LARGE) : meter.explain(thrown);
    } finally {
      bans.enforced = false;
      calledAs.name = undefined;
    }
  }

  #entryOf({ callable: { name }, drive }: Target, entries: Entries): Entry {
    if (!drive) return entries.found[name] ?? meter.halt('missing-function', name);
    return drive(entries, {
      instances: this.#instances!,
      show: (shown, value) => this.#notes.add('shown', 0, shown, value),
    });
  }

  #answer(entries: Entries, input: Snapshot, built: Revived): void {
    const { signature } = this.#plan;
    const writer = this.#writer;
    if (signature.kind === 'class') {
      writer.begin(this.valueLimit, NOTHING_HANDED, false);
      this.#watch?.begin(this.valueLimit);
      driveClass(entries.found[signature.name]!, signature, built.roots, this, (value, isState) => {
        writer.add(value);
        if (!isState && typeof value === 'object' && value !== null) writer.forget();
      });
      this.#watch?.addTo(writer);
      return;
    }
    const { roots } = built;
    const target =
      this.#targets[this.#hasSeveralTargets ? (roots[roots.length - 1] as string) : signature.name]!;
    if (this.#hasSeveralTargets) roots.length--;
    const answer = callFunction(this.#entryOf(target, entries), target.callable, roots, this);
    if (target.callable.returns.kind !== 'iterable') this.valueTaken();
    writer.begin(this.valueLimit, built.exposed, holdsArrays(input));
    relistChanges(input, built, writer);
    writer.add(answer);
  }
}
