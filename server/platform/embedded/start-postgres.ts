import { readFile, realpath } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { connect, postgresError } from "../database.ts";
import { FULL_BELOW_MEGABYTES, freeMegabytes } from "../disk-space.ts";
import { OperatorError } from "../errors.ts";
import { freePort } from "../ports.ts";
import { ensureCluster } from "./ensure-cluster.ts";
import { passwordRefusal, readPassword } from "./password.ts";
import { findPrograms, type Programs } from "./programs.ts";

interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another process is still using it. */
  stop(): Promise<void>;
}

interface Cluster {
  programs: Programs;
  path: string;
  urlOn(port: number): string;
}

/** A connection that holds the shared lock `IN_USE` for as long as its process needs the server. */
interface Usage {
  client: pg.Client;
  port: number;
}

const IN_USE = 4_630_002;
const START_TIMEOUT_MS = 30_000;
const RESTART_AGAIN_MS = 5000;
const WRONG_PASSWORD = "28P01";

/**
 * Runs PostgreSQL on loopback with its files in `dataDir`. A server that is already running there,
 * for another process or left by a crashed one, is shared, and the last to leave stops it. One that
 * dies is started again, unless the caller names a `port` and so takes charge of that.
 */
export async function startEmbeddedPostgres(
  dataDir: string,
  port?: number,
): Promise<EmbeddedPostgres> {
  const password = readPassword(dataDir);
  const cluster: Cluster = {
    programs: await findPrograms(dataDir),
    path: join(await realpath(dataDir), "postgres"),
    urlOn: (at) => `postgres://invatna:${encodeURIComponent(password)}@127.0.0.1:${at}/postgres`,
  };
  await ensureCluster(cluster.programs, cluster.path, password);

  let stopping = false;
  async function stayJoined(wanted?: number): Promise<Usage> {
    const joined = await joinOrLaunch(cluster, wanted);
    joined.client.once("end", () => restart(joined.port));
    return joined;
  }
  function restart(at: number): void {
    if (stopping || port !== undefined) return;
    usage = stayJoined(at).catch((error: unknown) => {
      setTimeout(restart, RESTART_AGAIN_MS, at).unref();
      // Unhandled, this ends a command. The service logs it, and comes back once the fault is mended.
      throw error;
    });
  }
  let usage = stayJoined(port);

  return {
    url: cluster.urlOn((await usage).port),
    async stop() {
      stopping = true;
      const { client } = await usage;
      try {
        await client.query("select pg_advisory_unlock_shared($1)", [IN_USE]);
        const { rows } = await client.query("select pg_try_advisory_lock($1) as last", [IN_USE]);
        if (rows[0].last) await stopServer(cluster);
      } finally {
        await client.end();
      }
    },
  };
}

function stopServer({ programs, path }: Cluster): Promise<unknown> {
  return programs.run("pg_ctl", ["stop", "-D", path, "-m", "fast"]);
}

/** An earlier server may still be stopping or recovering, so both may fail at first. */
async function joinOrLaunch(cluster: Cluster, port?: number): Promise<Usage> {
  const log = join(cluster.path, "server.log");
  const dataDir = dirname(cluster.path);
  const deadline = performance.now() + START_TIMEOUT_MS;
  let launch: "untried" | "worked" | "failed" = "untried";
  for (;;) {
    const usage = await joinServer(cluster).catch(async (error: unknown) => {
      if (postgresError(error)?.code !== WRONG_PASSWORD) return null;
      if (launch === "worked") await stopServer(cluster);
      throw passwordRefusal(dataDir, "is not this database's password");
    });
    if (usage) return usage;
    if (launch === "failed" && (await freeMegabytes(cluster.path)) < FULL_BELOW_MEGABYTES)
      throw new OperatorError(
        `PostgreSQL cannot start: the disk of ${dataDir} is full. Make room.`,
      );
    if (performance.now() > deadline)
      throw new OperatorError(`PostgreSQL did not start. Its log is ${log}.`);
    const options = `-p ${port ?? (await freePort())}`;
    try {
      const args = ["start", "-D", cluster.path, "-l", log, "-t", "600", "-o", options];
      await cluster.programs.run("pg_ctl", args);
      launch = "worked";
    } catch {
      launch = "failed";
      await sleep(250);
    }
  }
}

/** While the last user is stopping the server, this waits on their lock and then fails. */
async function joinServer({ path, urlOn }: Cluster): Promise<Usage | null> {
  const [, runningIn, , running] = (await readFile(join(path, "postmaster.pid"), "utf8")).split(
    "\n",
  );
  // The file may have been copied along with the folder of a server that runs elsewhere.
  if (runningIn !== path) return null;
  const port = Number(running);
  const client = await connect(urlOn(port));
  await client.query("select pg_advisory_lock_shared($1)", [IN_USE]);
  return { client, port };
}
