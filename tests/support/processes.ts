import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { findPrograms } from "#server/platform/embedded/programs";
import { startEmbeddedPostgres } from "#server/platform/embedded/start-postgres";
import { freePort } from "#server/platform/ports";
import { NODE_ARGS, TEST_SETTINGS } from "./settings.ts";

// Nothing here needs a test runner, so a script can use it too.

/**
 * `invatna start` as a process of its own, once it serves. `entry` may name the built program.
 * It has `url`, `pid`, its `output` so far, and ways to end or freeze it.
 */
export async function startProcess(env, entry = "server/cli.ts") {
  const child = spawn(process.execPath, [...NODE_ARGS, entry, "start"], {
    env: { PATH: process.env.PATH, ...TEST_SETTINGS, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const killWithUs = () => child.kill("SIGKILL");
  process.once("exit", killWithUs);
  const exited = once(child, "exit").finally(() => process.off("exit", killWithUs));
  const output = [];
  const serving = Promise.withResolvers();
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      output.push(line);
      const port = /\(port (\d+),/.exec(line)?.[1];
      if (port) serving.resolve(port);
    });
  }
  child.once("close", () => serving.reject(new Error(`it did not start:\n${output.join("\n")}`)));
  const end = async (signal) => {
    child.kill(signal);
    const [code] = await exited;
    return code;
  };
  return {
    url: `http://localhost:${await serving.promise}`,
    pid: child.pid,
    output,
    alive: () => child.exitCode === null && child.signalCode === null,
    kill: () => end("SIGKILL"),
    /** Gives the exit code. */
    stop: () => end("SIGTERM"),
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
  };
}

/**
 * A PostgreSQL of its own and the processes that share it. `settings` is what each of them starts
 * with. `stop` ends them all and removes the files.
 */
export async function startInstallation(env = {}) {
  const dataDir = await mkdtemp(join(tmpdir(), "invatna-faults-"));
  const port = await freePort();
  let postgres = await startEmbeddedPostgres(dataDir, port);
  const settings = { ...TEST_SETTINGS, DATA_DIR: dataDir, DATABASE_URL: postgres.url, ...env };
  const processes = [];
  return {
    settings,
    async start(more = {}, entry = undefined) {
      const starting = startProcess({ ...settings, ...more }, entry);
      processes.push(starting.catch(() => null));
      return starting;
    },
    /** Stops PostgreSQL with no checkpoint, so that it comes back through crash recovery. */
    async crashPostgres(downMs = 0) {
      const programs = await findPrograms(dataDir);
      await programs.run("pg_ctl", ["stop", "-D", join(dataDir, "postgres"), "-m", "immediate"]);
      await sleep(downMs);
      postgres = await startEmbeddedPostgres(dataDir, port);
    },
    async stop() {
      for (const started of await Promise.all(processes)) await started?.kill();
      await postgres.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
