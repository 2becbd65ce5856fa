import { bare } from '../../shared/intrinsics.ts';
import { LAZY_VALUES_WATCHED, type CaseOrder, type Plan } from '../../shared/protocol/orders.ts';
import type { Stop } from '../../shared/protocol/stop.ts';
import type { Snapshot } from '../../shared/snapshot/format.ts';
import { revive, type Revived } from '../../shared/snapshot/revive.ts';
import { SnapshotWriter, tooLarge } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';
import { bans } from './banned.ts';
import { relistChanges } from './changes.ts';
import { callFunction, driveClass, type Observer } from './drive.ts';
import type { Entries, Entry } from './load.ts';
import { provideOwnClasses } from './node-classes.ts';
import { StateWatch } from './state-watch.ts';
import { VisitCounter } from './visits.ts';

const NOTHING_HANDED: readonly object[] = bare([]);
const ANSWER_TOO_LARGE: Stop = bare({ verdict: 'wrong-answer', message: '' });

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
  readonly #plan: Plan;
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
  }

  operationDone(instance: Fields): void {
    this.#watch?.afterOperation(instance);
  }

  valueTaken(): void {
    if (this.#counter && this.visits.length < LAZY_VALUES_WATCHED)
      this.visits[this.visits.length] = this.#counter.count;
  }

  /** The snapshot of the answer, or why there is none. */
  run({ found }: Entries, { 0: steps, 1: cells, 3: input }: CaseOrder, countVisits: boolean): string | Stop {
    this.valueLimit = cells;
    this.operation = undefined;
    this.#counter = countVisits ? new VisitCounter() : undefined;
    if (countVisits) this.visits = bare([]);
    meter.start(steps);
    try {
      const built = revive(input, { handed: undefined, expose: this.#counter?.watch });
      this.onInput?.(built);
      bans.enforced = true;
      this.#answer(found[this.#plan.signature.name]!, input, built);
      return meter.stop ?? this.#writer.finish();
    } catch (thrown) {
      return thrown === tooLarge ? (meter.stop ?? ANSWER_TOO_LARGE) : meter.explain(thrown);
    } finally {
      bans.enforced = false;
    }
  }

  #answer(entry: Entry, input: Snapshot, built: Revived): void {
    const { signature } = this.#plan;
    const writer = this.#writer;
    if (signature.kind === 'class') {
      writer.begin(this.valueLimit, NOTHING_HANDED, false);
      this.#watch?.begin(this.valueLimit);
      driveClass(entry, signature, built.roots, this, (value, isState) => {
        writer.add(value);
        if (!isState && typeof value === 'object' && value !== null) writer.forget();
      });
      this.#watch?.addTo(writer);
      return;
    }
    const answer = callFunction(entry, signature, built.roots, this);
    if (signature.returns.kind !== 'iterable') this.valueTaken();
    writer.begin(this.valueLimit, built.exposed, holdsArrays(input));
    relistChanges(input, built, writer);
    writer.add(answer);
  }
}
