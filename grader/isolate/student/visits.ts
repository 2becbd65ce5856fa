import { bare, BuiltinSet, setAdd, setHas } from '../../shared/intrinsics.ts';

const { get, getOwnPropertyDescriptor } = Reflect;
const BuiltinProxy = Proxy;

/** Counts the different nodes of which any field is read. */
export class VisitCounter {
  count = 0;
  readonly #seen = new BuiltinSet<object>();
  readonly #handler: ProxyHandler<object> = bare({
    get: (node: object, key: PropertyKey, receiver: unknown): unknown =>
      get(this.#visit(node), key, receiver),
    getOwnPropertyDescriptor: (node: object, key: PropertyKey) =>
      getOwnPropertyDescriptor(this.#visit(node), key),
  });

  readonly watch = (node: object): object => new BuiltinProxy(node, this.#handler);

  #visit(node: object): object {
    if (!setHas(this.#seen, node)) {
      setAdd(this.#seen, node);
      this.count++;
    }
    return node;
  }
}
