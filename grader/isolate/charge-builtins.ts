import { apply, defineProperty, hasOwn } from '../shared/intrinsics.ts';
import type { Fields } from '../shared/values/fields.ts';
import { builtinCosts, matchingCost, sizeOf, type Cost } from './builtin-costs.ts';
import { meter } from './meter.ts';
import { bans } from './student/banned.ts';
import { authorsCode } from './student/portable.ts';

type Builtin = (this: unknown, ...values: unknown[]) => unknown;

const BuiltinError = Error;

function charge(items: number, what: string): void {
  if (!(items > 0) || (meter.freeItems -= items) >= 0) return;
  meter.fuel += meter.freeItems;
  meter.freeItems = 0;
  // Between cases it is the runtime that calls built-ins, and nothing would catch the halt.
  if (meter.fuel >= 0 || !bans.enforced) return;
  const { stack } = new BuiltinError();
  meter.halt('step-limit', what, undefined, typeof stack === 'string' ? stack : undefined);
}

function replace(owner: object, name: string, wrap: (builtin: Builtin) => Builtin): void {
  const builtin = (owner as Fields)[name] as Builtin;
  (owner as Fields)[name] = defineProperty(wrap(builtin), 'length', { value: builtin.length });
}

function charged(name: string, cost: Cost): (builtin: Builtin) => Builtin {
  const what = `\`${name}\``;
  return (builtin) =>
    function (...values) {
      const { fuel } = meter;
      const result: unknown = apply(builtin, this, values);
      if (!authorsCode.calls(name))
        charge(cost({ self: this, values, result, calledBack: meter.fuel !== fuel }), what);
      return result;
    };
}

function chargedMatching(exec: Builtin): Builtin {
  return function (...values) {
    const pattern = this as RegExp;
    const from = pattern.global || pattern.sticky ? pattern.lastIndex : 0;
    const match: unknown = apply(exec, pattern, values);
    if (!authorsCode.calls(undefined))
      charge(matchingCost(pattern, from, values[0], match), 'a regular expression');
    return match;
  };
}

/** Makes copying, and each built-in that goes through many items, cost a step for each beyond `meter.freeItems`. */
export function chargeBuiltins(): void {
  const replacements = builtinCosts.flatMap(([owner, costs]) =>
    costs.flatMap(([names, cost]) => names.split(' ').map((name) => ({ owner, name, cost }))),
  );
  for (const { owner, name, cost } of replacements)
    if (hasOwn(owner, name)) replace(owner, name, charged(name, cost));
  replace(RegExp.prototype, 'exec', chargedMatching);
  Object.assign(meter, { copied: (value: unknown) => (charge(sizeOf(value), 'copying'), value) });
}
