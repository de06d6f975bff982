import { type Logger, pino } from "pino";
import { messageOf } from "./errors.ts";

export type { Logger };

/** Keeps the cause and the frames. The rest of an error can hold parameters, tokens or keys. */
function serializeError(error: unknown): object {
  const lines = error instanceof Error ? (error.stack?.split("\n") ?? []) : [];
  return {
    message: messageOf(error),
    stack: lines.filter((line) => /^ {4}at /.test(line)).join("\n"),
  };
}

/** JSON lines on standard output. Log errors as `{ err }`. */
export function createLogger(level: string): Logger {
  return pino({
    level,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: serializeError },
  });
}
