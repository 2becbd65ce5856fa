import type { Callable, Operation, Signature } from '../../shared/exercise-version.ts';
import { apply, bare, construct, hasOwn, iteratorKey } from '../../shared/intrinsics.ts';
import { tooLarge } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import type { Parameter } from '../../shared/values/type-spec.ts';
import { meter } from '../meter.ts';
import { calledAs } from './called-as.ts';
import { classesOf } from './exceptions.ts';
import type { Entry } from './load.ts';

export interface Observer {
  /** More values than this from an iterable are too many. */
  valueLimit: number;
  /** The index of the operation under way. */
  operation: number | undefined;
  valueTaken(): void;
  operationDone(instance: Fields): void;
  /** Puts the author's callbacks where the arguments name them. */
  supplyCallbacks(parameters: Parameter[], values: unknown[]): void;
  /** The call under way ended in an exception of these expected classes. */
  threw(classes: string[]): void;
}

function iteratorOf(value: unknown): Iterator<unknown> | undefined {
  const method = (value as Partial<Iterable<unknown>> | null | undefined)?.[iteratorKey];
  return typeof method === 'function' ? apply(method, value, []) : undefined;
}

function takeNext(iterator: Iterator<unknown>, values: unknown[], observer: Observer): boolean {
  const step = iterator.next();
  if (step.done) return false;
  if (values.length >= observer.valueLimit) throw tooLarge;
  values[values.length] = step.value;
  observer.valueTaken();
  return true;
}

/** What cannot be iterated is given back as it is, for the judge to describe. */
function collect(iterable: unknown, observer: Observer): unknown {
  const iterator = iteratorOf(iterable);
  if (!iterator) return iterable;
  const values: unknown[] = bare([]);
  while (takeNext(iterator, values, observer));
  return values;
}

/** Two loops over the same instance take turns, as nested loops would. */
function collectTwice(instance: object, observer: Observer): unknown {
  const one = iteratorOf(instance);
  const other = iteratorOf(instance);
  if (!one || !other) return instance;
  const fromOne: unknown[] = bare([]);
  const fromOther: unknown[] = bare([]);
  for (let oneGoesOn = true, otherGoesOn = true; oneGoesOn || otherGoesOn;) {
    oneGoesOn &&= takeNext(one, fromOne, observer);
    otherGoesOn &&= takeNext(other, fromOther, observer);
  }
  return [fromOne, fromOther];
}

function answerOf(returned: unknown, { kind }: Operation['returns'], observer: Observer): unknown {
  return kind === 'nothing' ? null : kind === 'iterable' ? collect(returned, observer) : returned;
}

/** An expected exception is an answer, which `observer` is told of. Any other is thrown on. */
function answerInstead(
  thrown: unknown,
  called: Pick<Callable, 'throws'>,
  depth: number,
  observer: Observer,
): null {
  const classes = classesOf(thrown, hasOwn(called, 'throws') ? called.throws : undefined);
  meter.depth = depth;
  observer.threw(classes);
  return null;
}

export function callFunction(
  entry: Entry,
  callable: Callable,
  values: unknown[],
  observer: Observer,
): unknown {
  const { depth } = meter;
  observer.supplyCallbacks(callable.parameters, values);
  calledAs.name = callable.name;
  try {
    return answerOf(apply(entry, undefined, values), callable.returns, observer);
  } catch (thrown) {
    return answerInstead(thrown, callable, depth, observer);
  }
}

function perform(
  instance: Fields,
  name: string,
  operation: Operation,
  values: unknown[],
  observer: Observer,
): unknown {
  if (operation.kind === 'property') return instance[name];
  if (operation.kind === 'iterate') return collect(instance, observer);
  if (operation.kind === 'iterate-twice') return collectTwice(instance, observer);
  const method = instance[name];
  if (typeof method !== 'function') meter.halt('missing-function', name);
  return answerOf(apply(method as Entry, instance, values), operation.returns, observer);
}

/**
 * `script` is each operation's name followed by its arguments. Reports each result, then each field of state, or
 * nothing when the constructor throws an expected exception.
 */
export function driveClass(
  entry: Entry,
  { operations, state }: Signature & { kind: 'class' },
  script: unknown[],
  observer: Observer,
  report: (value: unknown, isState: boolean) => void,
): void {
  const values: unknown[] = bare([]);
  const { depth } = meter;
  let instance = script[0] === 'new' ? undefined : (construct(entry, values) as Fields);
  for (let at = 0, index = 0; at < script.length; index++) {
    observer.operation = index;
    const name = script[at++] as string;
    const operation = operations[name]!;
    values.length = 0;
    while (values.length < operation.parameters.length) values[values.length] = script[at++];
    observer.supplyCallbacks(operation.parameters, values);
    let result: unknown = null;
    calledAs.name = name;
    try {
      if (instance) result = perform(instance, name, operation, values, observer);
      else instance = construct(entry, values) as Fields;
    } catch (thrown) {
      result = answerInstead(thrown, operation, depth, observer);
    }
    calledAs.name = undefined;
    if (!instance) return;
    report(result, false);
    observer.operationDone(instance);
  }
  observer.operation = undefined;
  for (let index = 0; index < state.length; index++) report(instance![state[index]!.name], true);
}
