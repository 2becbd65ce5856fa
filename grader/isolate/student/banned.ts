import { apply, construct } from '../../shared/intrinsics.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { globals } from '../globals.ts';
import { meter } from '../meter.ts';
import { authorsCode } from './portable.ts';

const BuiltinError = Error;

/** Off while a module loads, so that try-out code may use what the answer may not. */
export const bans = { enforced: false };

/** Watches a built-in such as `Array.prototype.sort` itself, so that no spelling of its name gets past. */
export function ban(path: string): void {
  const names = path.split('.');
  const name = names.pop()!;
  const owner = names.reduce((object, key) => object[key] as Fields, globals);
  const refuse = (): void => {
    if (!bans.enforced || authorsCode.calls(name)) return;
    const { stack } = new BuiltinError();
    meter.halt('rule-broken', path, undefined, typeof stack === 'string' ? stack : undefined);
  };
  owner[name] = new Proxy(owner[name] as () => unknown, {
    apply: (builtin, self, values): unknown => (refuse(), apply(builtin, self, values)),
    construct: (builtin, values, type): object => (refuse(), construct(builtin, values, type) as object),
  });
}
