import type { TypeSpec } from '../shared/values/type-spec.ts';

/** `Value` is what code is handed, and `Written` is how a case writes it. */
export interface Type<Value = unknown, Written = unknown> {
  readonly spec: TypeSpec;
  /** For the type checker only. */
  readonly forms?: { value: Value; written: Written };
}
