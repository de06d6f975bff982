/** Lets a loop sleep until it is needed. A ring that comes while it is busy is kept for it. */
export class Bell {
  #rung = false;
  #answer?: () => void;

  ring(): void {
    this.#rung = true;
    this.#answer?.();
  }

  async wait(milliseconds?: number): Promise<void> {
    if (!this.#rung) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = milliseconds === undefined ? undefined : setTimeout(resolve, milliseconds);
      this.#answer = resolve;
      await promise;
      clearTimeout(timer);
    }
    this.#rung = false;
  }
}
