import { type Server, type ServerOptions, startServer } from "../main.ts";

const SHUTDOWN_MS = 30_000;

/** Runs the service until a signal asks it to stop, then lets the work in hand finish. */
export async function serve(
  options: ServerOptions,
  greet: (server: Server) => Promise<string[]>,
): Promise<number> {
  const asked = Promise.withResolvers<void>();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => asked.resolve());

  const server = await startServer(options);
  const { log } = server.ctx;
  // A promise that a library forgot must not take every other host's number down with it.
  process.on("unhandledRejection", (err) => log.error({ err }, "a promise was rejected unheard"));
  try {
    console.log(["", ...(await greet(server)), ""].join("\n"));
    await asked.promise;
  } finally {
    log.info("stopping");
    setTimeout(() => process.exit(1), SHUTDOWN_MS).unref();
    await server.stop();
  }
  // Timers inside libraries may linger after everything of ours has closed.
  setTimeout(() => process.exit(), 500).unref();
  return 0;
}
