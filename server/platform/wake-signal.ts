/** Lets a loop sleep until it is woken. If it was woken while busy, its next wait ends at once. */
export class WakeSignal {
  #woken = false;
  #endWait?: () => void;

  wake(): void {
    this.#woken = true;
    this.#endWait?.();
  }

  async wait(milliseconds = Infinity): Promise<void> {
    if (!this.#woken) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer =
        milliseconds === Infinity ? undefined : setTimeout(resolve, Math.max(1, milliseconds));
      this.#endWait = resolve;
      await promise;
      clearTimeout(timer);
    }
    this.#woken = false;
  }
}
