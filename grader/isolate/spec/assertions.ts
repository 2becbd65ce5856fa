// Jest's own `expect` and mock functions, as a spec gets them.
import { AsymmetricMatcher, expect as jestExpect, JestAssertionError } from 'expect';
import { ModuleMocker } from 'jest-mock';
import type { jestMembers } from '../../shared/protocol/spec.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { meter } from '../meter.ts';
import { removeSpies, spyable, spyBehind } from './spies.ts';
import { matchers, realm } from './stand-ins/realm.ts';

/** Jest's code is not metered, and an assertion takes far longer than a step. */
const STEPS_PER_ASSERTION = 500;
const JEST_STATE = Symbol.for('$$jest-matchers-object');

matchers.base = AsymmetricMatcher;

/** What a submission can come by when the spec hands it a callback or a value. */
export const jestClasses = [JestAssertionError, AsymmetricMatcher];

/** `toThrow` catches in code that is not metered, which would leave the depth where the throw was. */
function keepingDepth(run: () => unknown): () => unknown {
  return new Proxy(run, {
    apply(target, self, values): unknown {
      const { depth } = meter;
      try {
        return Reflect.apply(target, self, values);
      } finally {
        meter.depth = depth;
      }
    },
  });
}

export const expect = new Proxy(jestExpect, {
  apply(target, _self, [actual, ...rest]: unknown[]): unknown {
    if ((meter.fuel -= STEPS_PER_ASSERTION) < 0) meter.trip();
    const expectation = Reflect.apply(target, undefined, [spyBehind(actual), ...rest]) as Record<
      string,
      () => unknown
    >;
    expectation.toThrow = keepingDepth(expectation.toThrow!);
    return expectation;
  },
});

/** A new `jest` object, for a new instance of the spec. */
export function createJest(): Record<(typeof jestMembers)[number], unknown> {
  removeSpies();
  (realm as unknown as Record<symbol, Fields>)[JEST_STATE]!.customEqualityTesters = [];
  const mocker = new ModuleMocker(realm);
  return {
    fn: mocker.fn.bind(mocker),
    spyOn: (object: Fields, name: string, access?: 'get') =>
      mocker.spyOn(spyable(object, name), name as never, access as 'get'),
    replaceProperty: mocker.replaceProperty.bind(mocker),
    mocked: (value: unknown) => spyBehind(value),
    isMockFunction: (value: unknown) => mocker.isMockFunction(spyBehind(value)),
    clearAllMocks: () => mocker.clearAllMocks(),
    resetAllMocks: () => mocker.resetAllMocks(),
    restoreAllMocks: () => mocker.restoreAllMocks(),
    // Steps are counted in place of time.
    setTimeout: () => undefined,
  };
}

/** Begins the count that `expect.assertions` is held to. */
export function beginAssertions(currentTestName: string): void {
  jestExpect.extractExpectedAssertionsErrors();
  jestExpect.setState({ currentTestName, suppressedErrors: [] });
}

export function endAssertions(): void {
  const [unmet] = jestExpect.extractExpectedAssertionsErrors();
  if (unmet) throw new JestAssertionError(unmet.error.message);
}

export function isFailedAssertion(thrown: unknown): thrown is Error {
  // A matcher that is given the wrong kind of value throws a plain error.
  return (
    thrown instanceof JestAssertionError || (thrown instanceof Error && thrown.message.startsWith('expect('))
  );
}
