import { readFile, realpath } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { connect } from "../database.ts";
import { OperatorError } from "../errors.ts";
import { freePort } from "../ports.ts";
import { keyFile } from "../secrets.ts";
import { ensureCluster } from "./ensure-cluster.ts";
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

/**
 * Runs PostgreSQL on loopback with its files in `dataDir`. A server that is already running there,
 * for another process or left by a crashed one, is shared, and the last to leave stops it. One that
 * dies is started again, unless the caller names a `port` and so takes charge of that.
 */
export async function startEmbeddedPostgres(
  dataDir: string,
  port?: number,
): Promise<EmbeddedPostgres> {
  const password = keyFile(join(dataDir, "postgres.key"));
  const cluster: Cluster = {
    programs: await findPrograms(dataDir),
    path: join(await realpath(dataDir), "postgres"),
    urlOn: (at) => `postgres://invatna:${password}@127.0.0.1:${at}/postgres`,
  };
  await ensureCluster(cluster.programs, cluster.path, password);

  let stopping = false;
  async function stayJoined(wanted?: number): Promise<Usage> {
    const joined = await joinOrLaunch(cluster, wanted);
    joined.client.once("end", () => {
      // If the restart fails, the unhandled rejection ends a command; the service logs it.
      if (!stopping && port === undefined) usage = stayJoined(joined.port);
    });
    return joined;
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
        if (rows[0].last)
          await cluster.programs.run("pg_ctl", ["stop", "-D", cluster.path, "-m", "fast"]);
      } finally {
        await client.end();
      }
    },
  };
}

/** An earlier server may still be stopping or recovering, so both may fail at first. */
async function joinOrLaunch(cluster: Cluster, port?: number): Promise<Usage> {
  const log = join(cluster.path, "server.log");
  const deadline = performance.now() + START_TIMEOUT_MS;
  for (;;) {
    const usage = await joinServer(cluster).catch(() => null);
    if (usage) return usage;
    if (performance.now() > deadline)
      throw new OperatorError(`PostgreSQL did not start. Its log is ${log}.`);
    const options = `-p ${port ?? (await freePort())}`;
    await cluster.programs
      .run("pg_ctl", ["start", "-D", cluster.path, "-l", log, "-t", "600", "-o", options])
      .catch(() => sleep(250));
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
