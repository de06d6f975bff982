/** Lets a loop sleep until it is needed. A ring that comes while it is busy is kept for it. */
export class Bell {
  #rung = false;
  #answer?: () => void;

  ring(): void {
    this.#rung = true;
    this.#answer?.();
  }

  async wait(milliseconds = Infinity): Promise<void> {
    if (!this.#rung) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer =
        milliseconds === Infinity ? undefined : setTimeout(resolve, Math.max(1, milliseconds));
      this.#answer = resolve;
      await promise;
      clearTimeout(timer);
    }
    this.#rung = false;
  }
}
