/** Questions that have gone to another thread, by number, until each is answered. */
export class Replies<T> {
  readonly #waiting = new Map<number, (reply: T) => void>();
  #last = 0;

  ask(send: (id: number) => void): Promise<T> {
    return new Promise((resolve) => {
      const id = ++this.#last;
      send(id);
      this.#waiting.set(id, resolve);
    });
  }

  answer(id: number, reply: T): void {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
  }
}
