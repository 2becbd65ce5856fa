import { EventEmitter } from 'node:events';

/**
 * Tells those who wait that something was stored. A signal may be lost, so it only saves them time: they look
 * at the database now and then in any case.
 */
export class Signals {
  readonly #emitter = new EventEmitter().setMaxListeners(0);
  readonly #broadcast: (topic: string) => void;

  constructor(broadcast: (topic: string) => void = () => undefined) {
    this.#broadcast = broadcast;
  }

  /** To this process and the others. Call it after the commit. */
  send(topic: string): void {
    this.deliver(topic);
    this.#broadcast(topic);
  }

  /** To this process alone. */
  deliver(topic: string): void {
    this.#emitter.emit(topic);
  }

  /** Gives the function that ends the listening. */
  listen(topic: string, listener: () => void): () => void {
    this.#emitter.on(topic, listener);
    return () => this.#emitter.off(topic, listener);
  }
}
