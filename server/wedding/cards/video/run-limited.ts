import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

const MEMORY_KILOBYTES = 1536 * 1024;
/** In blocks of 512 bytes, or of 1024 in some shells. Either is far more than a card needs. */
const FILE_BLOCKS = 128 * 1024;
/** This also ends a program whose worker was killed. */
const PROCESSOR_SECONDS = 20 * 60;
const KEPT_ERROR_CHARACTERS = 500;

/** Node cannot set limits on a child, so a shell sets them and then becomes the program. */
const LIMITED = [
  `ulimit -d ${MEMORY_KILOBYTES}`,
  `ulimit -f ${FILE_BLOCKS}`,
  `ulimit -t ${PROCESSOR_SECONDS}`,
  "ulimit -c 0",
  'exec nice -n 10 "$@"',
].join("; ");

/** The message is the end of what the program wrote to standard error. */
export class ProgramFailed extends Error {}

/**
 * Runs a program at low priority, with limits on memory, processor time and file size, and with
 * none of the service's settings in its environment. Aborting kills it, and throws the reason.
 */
export async function runLimited(
  command: string[],
  signal: AbortSignal,
  onLine: (line: string) => void = () => {},
): Promise<void> {
  signal.throwIfAborted();
  const child = spawn("/bin/sh", ["-c", LIMITED, "sh", ...command], {
    env: { PATH: process.env.PATH, LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let errors = "";
  child.stderr.on("data", (text: Buffer) => {
    errors = (errors + text).slice(-KEPT_ERROR_CHARACTERS);
  });
  createInterface(child.stdout).on("line", onLine);

  const kill = (): boolean => child.kill("SIGKILL");
  signal.addEventListener("abort", kill);
  process.on("exit", kill);
  try {
    const [code, endedBy] = await once(child, "close");
    signal.throwIfAborted();
    if (code !== 0) throw new ProgramFailed(errors.trim() || `ended by ${endedBy ?? code}`);
  } finally {
    signal.removeEventListener("abort", kill);
    process.off("exit", kill);
  }
}
