import { existsSync } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import { join } from "node:path";
import { messageOf, OperatorError } from "../errors.ts";
import { keyFile, randomToken, readKeyFile, replaceKeyFile } from "../secrets.ts";
import { findPrograms } from "./programs.ts";

const KEY_FILE = "postgres.key";

export function passwordRefusal(dataDir: string, fault: string): OperatorError {
  return new OperatorError(
    `${join(dataDir, KEY_FILE)} ${fault}. Put the original back, or stop the service and run "invatna database rekey", which makes a new one and loses nothing.`,
  );
}

/** A password is generated only for a database that is yet to be made. */
export function readPassword(dataDir: string): string {
  const path = join(dataDir, KEY_FILE);
  if (!existsSync(join(dataDir, "postgres"))) return keyFile(path);
  const password = readKeyFile(path);
  if (!password) throw passwordRefusal(dataDir, "is missing or empty");
  return password;
}

/** Sets a new password through PostgreSQL's single-user mode, which asks for none. */
export async function resetPassword(dataDir: string): Promise<void> {
  if (!existsSync(join(dataDir, "postgres")))
    throw new OperatorError(`There is no database in ${dataDir}. Check DATA_DIR.`);
  const cluster = join(await realpath(dataDir), "postgres");
  const programs = await findPrograms(dataDir);
  const password = randomToken(32);
  const args = ["--single", "-D", cluster, "-c", "exit_on_error=on", "postgres"];
  const running = programs.run("postgres", args);
  // A program that refuses to start closes its input, and says why when it exits.
  running.child.stdin?.on("error", () => {}).end(`alter role invatna password '${password}'\n`);
  try {
    await running;
  } catch (error) {
    const reason = messageOf(error).match(/FATAL: +(.*)/)?.[1] ?? "it gave no reason";
    if (!reason.includes("postmaster.pid"))
      throw new OperatorError(`PostgreSQL kept its password: ${reason}.`);
    const [pid] = (await readFile(join(cluster, "postmaster.pid"), "utf8")).split("\n");
    throw new OperatorError(
      `PostgreSQL is running. Stop the service first. If it is stopped already, run "kill -INT ${pid}".`,
    );
  }
  replaceKeyFile(join(dataDir, KEY_FILE), password);
}
