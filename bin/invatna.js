#!/usr/bin/env node
// Starts the built program on Node 24. A global install runs this file on the system's Node,
// which may be older, so it hands over to the Node that the package depends on.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function handOver() {
  const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
  const node = join(folder, "bin", "node");
  if (!existsSync(node)) {
    console.error(
      "invatna: Node 24 is needed. Install it, or reinstall with install scripts allowed.",
    );
    process.exit(1);
  }
  const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2)];
  const child = spawn(node, args, {
    stdio: "inherit",
    env: { ...process.env, INVATNA_LAUNCHED: "1" },
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

/** `kill -9` cannot be passed on. When it takes npm or the launcher, this must not keep the port. */
function dieWithParent() {
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGKILL"), 200).unref();
}

if (Number.parseInt(process.versions.node, 10) < 24) {
  handOver();
} else {
  if (process.env.INVATNA_LAUNCHED) dieWithParent();
  await import("../dist/server/cli.js");
}
