import { existsSync } from "node:fs";
import {
  appendFile,
  chown,
  mkdir,
  readdir,
  readFile,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "../database.ts";
import { messageOf, OperatorError } from "../errors.ts";
import { freePort } from "../ports.ts";
import { keyFile } from "../secrets.ts";
import { findPrograms, type Programs } from "./programs.ts";

export interface EmbeddedPostgres {
  url: string;
  /** Does nothing when another living process started the server. */
  stop(): Promise<void>;
}

const START_ATTEMPTS = 20;

/**
 * Starts PostgreSQL on loopback with its files in `dataDir`. A server that is already running
 * there is shared when its starter is alive, and adopted when that has crashed.
 */
export async function startEmbeddedPostgres(
  dataDir: string,
  port?: number,
): Promise<EmbeddedPostgres> {
  const password = keyFile(join(dataDir, "postgres.key"));
  const programs = await findPrograms(dataDir);
  const cluster = join(dataDir, "postgres");
  const starterFile = join(dataDir, "postgres.starter");
  const urlOn = (at: number): string => `postgres://invatna:${password}@127.0.0.1:${at}/postgres`;

  if (!existsSync(cluster)) await createCluster(programs, cluster, password);
  await claimFiles(programs, cluster);

  const running = Number((await lines(join(cluster, "postmaster.pid")))[3]);
  let url = urlOn(running);
  if (running && (await answers(url))) {
    if (isAnotherProcess(Number((await lines(starterFile))[0])))
      return { url, stop: async () => {} };
  } else {
    const chosen = port ?? (await freePort());
    await launch(programs, cluster, chosen);
    url = urlOn(chosen);
  }
  await writeFile(starterFile, `${process.pid}\n`);
  return {
    url,
    async stop() {
      await programs.run("pg_ctl", ["stop", "-D", cluster, "-m", "fast"]);
      await rm(starterFile, { force: true });
    },
  };
}

/** Built aside and renamed, so that a crash never leaves half a cluster in place. */
async function createCluster(programs: Programs, cluster: string, password: string): Promise<void> {
  const draft = `${cluster}.new`;
  const passwordFile = `${cluster}.password`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600 });
  try {
    await claimFiles(programs, draft);
    await claimFiles(programs, passwordFile);
    await programs.run("initdb", [
      `--pgdata=${draft}`,
      `--pwfile=${passwordFile}`,
      "--username=invatna",
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
    ]);
  } catch (error) {
    throw new OperatorError(
      `PostgreSQL could not be set up: ${messageOf(error).trim().split("\n").at(-1)}`,
    );
  } finally {
    await rm(passwordFile);
  }
  const options = [
    "listen_addresses = '127.0.0.1'",
    "unix_socket_directories = ''",
    "max_connections = 200",
    "shared_buffers = 256MB",
    "jit = off",
    // A failed statement's detail would quote the row, guests' names and phones included.
    "log_error_verbosity = terse",
    "log_checkpoints = off",
  ];
  await appendFile(join(draft, "postgresql.conf"), `${options.join("\n")}\n`);
  await rename(draft, cluster);
}

/** Hands files to the user that PostgreSQL runs as, as is needed after root has copied them. */
async function claimFiles({ owner }: Programs, path: string): Promise<void> {
  const status = await stat(path);
  if (!owner || status.uid === owner.uid) return;
  const inside = status.isDirectory() ? await readdir(path, { recursive: true }) : [];
  for (const name of [...inside, "."]) await chown(join(path, name), owner.uid, owner.gid);
}

/** After a crash the old server may still be dying or recovering, so it takes a few tries. */
async function launch(programs: Programs, cluster: string, port: number): Promise<void> {
  const log = join(cluster, "server.log");
  for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
    try {
      await programs.run("pg_ctl", [
        "start",
        "-D",
        cluster,
        "-l",
        log,
        "-t",
        "600",
        "-o",
        `-p ${port}`,
      ]);
      return;
    } catch {
      await programs.run("pg_ctl", ["stop", "-D", cluster, "-m", "fast"]).catch(() => sleep(250));
    }
  }
  throw new OperatorError(`PostgreSQL did not start. Its log is ${log}.`);
}

async function answers(url: string): Promise<boolean> {
  try {
    await (await connect(url)).end();
    return true;
  } catch {
    return false;
  }
}

async function lines(path: string): Promise<string[]> {
  return (await readFile(path, "utf8").catch(() => "")).split("\n");
}

function isAnotherProcess(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}
