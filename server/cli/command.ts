import type { Environment } from "#server/platform/config";

/** Each file in `commands/` exports one as `command`. `guests-check.ts` is `invatna guests check`. */
export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  /** Gives the exit code. An `OperatorError` is printed as one line and exits with 1. */
  run(args: string[], env: Environment): Promise<number>;
}
