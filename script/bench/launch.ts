import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { Usage } from "./probe.ts";

export interface Program extends AsyncDisposable {
  /** Where it listens, if it does. */
  url: string;
  /** Sends a message and gives the reply. One question at a time. */
  ask<Reply>(message: object): Promise<Reply>;
  usage(when: "now" | "collected"): Promise<Usage>;
}

/** Starts a program with the probe in it, and waits until it prints that it "is running". */
export async function launch(entry: string, args: string[], env: object): Promise<Program> {
  const child = fork(new URL(entry, import.meta.url), args, {
    env: { PATH: process.env.PATH, ...env },
    execArgv: ["--expose-gc", "--import", import.meta.resolve("./probe.ts")],
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  const orExit = <Value>(awaited: Promise<Value>): Promise<Value> =>
    Promise.race([awaited, exited.then(() => Promise.reject(new Error(`${entry} has ended.`)))]);

  const running = Promise.withResolvers<string>();
  createInterface(child.stdout).on("line", (line) => {
    if (line.includes("is running")) running.resolve(line);
    else if (line.startsWith("{")) console.error(line);
  });
  const port = /port (\d+)/.exec(await orExit(running.promise))?.[1];

  async function ask<Reply>(message: object): Promise<Reply> {
    child.send(message);
    return (await orExit(once(child, "message")))[0];
  }
  return {
    url: `http://127.0.0.1:${port}`,
    ask,
    usage: (probe) => ask({ probe }),
    async [Symbol.asyncDispose]() {
      child.kill();
      await exited;
    },
  };
}
