import { execFile } from "node:child_process";
import { NODE_ARGS, TEST_SETTINGS } from "./settings.ts";

/** Runs a command to its end, and gives `{code, stdout, stderr}`. */
export function invatna(args, env = {}) {
  return new Promise((resolve) => {
    const options = { env: { PATH: process.env.PATH, ...TEST_SETTINGS, ...env } };
    execFile(
      process.execPath,
      [...NODE_ARGS, "server/cli.ts", ...args],
      options,
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}
