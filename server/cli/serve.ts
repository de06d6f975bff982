import { setFlagsFromString } from "node:v8";
import { type Server, type ServerOptions, startServer } from "#server/main";

const SHUTDOWN_MS = 30_000;
/**
 * On a large machine V8 lets the heap grow to four times what is in use before it collects, so the
 * finished pieces of one long list would pile up to hundreds of megabytes.
 */
const HEAP_GROWTH = "--heap-growing-percent=50";

/** Runs the service until a signal asks it to stop, then lets running work finish. */
export async function serve(
  options: ServerOptions,
  greet: (server: Server) => Promise<string[]>,
): Promise<number> {
  setFlagsFromString(HEAP_GROWTH);
  const stopRequested = Promise.withResolvers<void>();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(signal, () => stopRequested.resolve());

  const server = await startServer(options);
  const { log } = server.ctx;
  // A library's unhandled rejection must not end the process and disconnect every number.
  process.on("unhandledRejection", (err) => log.error({ err }, "a promise was rejected unheard"));
  try {
    console.log(["", ...(await greet(server)), ""].join("\n"));
    await stopRequested.promise;
  } finally {
    log.info("stopping");
    setTimeout(() => process.exit(1), SHUTDOWN_MS).unref();
    await server.stop();
  }
  // Timers inside libraries may linger after everything of ours has closed.
  setTimeout(() => process.exit(), 500).unref();
  return 0;
}
