import { existsSync } from "node:fs";
import { appendFile, lchown, mkdir, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, OperatorError } from "../errors.ts";
import type { Programs } from "./programs.ts";

/** Makes sure that PostgreSQL's files exist, and never touches ones that do. */
export async function ensureCluster(
  programs: Programs,
  cluster: string,
  password: string,
): Promise<void> {
  if (!existsSync(cluster)) await createCluster(programs, cluster, password);
}

/** Built in a draft folder and renamed, so that a crash never leaves half a cluster in place. */
async function createCluster(programs: Programs, cluster: string, password: string): Promise<void> {
  const draft = `${cluster}.${process.pid}.new`;
  const passwordFile = `${draft}.password`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { mode: 0o700 });
  await writeFile(passwordFile, password, { mode: 0o600 });
  try {
    const { owner } = programs;
    if (owner) for (const path of [draft, passwordFile]) await lchown(path, owner.uid, owner.gid);
    await programs.run("initdb", [
      `--pgdata=${draft}`,
      `--pwfile=${passwordFile}`,
      "--username=invatna",
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
    ]);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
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
  await rename(draft, cluster).catch(async (error: unknown) => {
    // Another process that started at the same moment has finished first.
    if (!existsSync(cluster)) throw error;
    await rm(draft, { recursive: true });
  });
}
