import { afterAll, beforeAll } from "vitest";

/** A stand-in that is started before a file's tests and stopped after them, held as `.server`. */
export function useServer(start) {
  const held = {};
  beforeAll(async () => {
    held.server = await start();
  });
  afterAll(() => held.server?.stop());
  return held;
}
