import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

const COMPILE_CACHE = join(tmpdir(), `invatna-compile-cache-${userInfo().uid}`);

/** Nothing listens there, so a test that forgets its stand-in cannot reach the real service. */
const NOWHERE = "127.0.0.1:9";

export const NODE_ARGS = ["--import", import.meta.resolve("./quick-imports.ts")];

/** What every process under test starts with. */
export const TEST_SETTINGS = {
  PORT: "0",
  HOST: "127.0.0.1",
  LOG_LEVEL: process.env.LOG_LEVEL ?? "error",
  // Types are then stripped once a run, and not once a process.
  NODE_COMPILE_CACHE: COMPILE_CACHE,
  WHATSAPP_WS_URL: `ws://${NOWHERE}`,
  WHATSAPP_CLOUD_URL: `http://${NOWHERE}`,
  UNIFONIC_URL: `http://${NOWHERE}`,
  TAQNYAT_URL: `http://${NOWHERE}`,
  MYFATOORAH_URL: `http://${NOWHERE}`,
};
