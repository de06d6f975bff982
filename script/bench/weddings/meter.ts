import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../environment.ts";
import type { Program } from "../launch.ts";

/** Milliseconds of the processor's time, or shares of a core once two readings are compared. */
export interface ProcessorUse {
  product: number;
  /** The part of `product` that is the busiest worker's event loop. It cannot pass one core. */
  eventLoop: number;
  postgres: number;
  /** This process: the guests, doors and dashboards, and the stand-in for WhatsApp. */
  generator: number;
}

export interface Reading {
  at: number;
  processorMs: ProcessorUse;
  productMb: number;
}

/** Linux counts a process's time in hundredths of a second. */
const TICK_MS = 10;

export async function takeReading(env: Environment, workers: Program[]): Promise<Reading> {
  const usages = await Promise.all(workers.map((worker) => worker.usage("now")));
  const { user, system } = process.cpuUsage();
  return {
    at: performance.now(),
    processorMs: {
      product: sum(usages.map(({ cpuMs }) => cpuMs)),
      eventLoop: Math.max(...usages.map(({ mainThreadMs }) => mainThreadMs)),
      postgres: sum(postgresProcesses(env).map(({ ticks }) => ticks * TICK_MS)),
      generator: (user + system) / 1000,
    },
    productMb: sum(usages.map(({ residentMb }) => residentMb)),
  };
}

export function coresUsed(from: Reading, to: Reading): ProcessorUse {
  const shares = Object.entries(to.processorMs).map(([who, milliseconds]) => [
    who,
    (milliseconds - from.processorMs[who]) / (to.at - from.at),
  ]);
  return Object.fromEntries(shares);
}

/** Memory that its processes share is counted once. */
export function postgresMb(env: Environment): number {
  const kibibytes = postgresProcesses(env).map(({ pid }) =>
    Number(/^Pss:\s+(\d+)/m.exec(readProc(pid, "smaps_rollup"))?.[1] ?? 0),
  );
  return (sum(kibibytes) * 1024) / 1e6;
}

/** The ticks of a connection that has ended pass to the first process, so none is missed. */
function postgresProcesses({ settings }: Environment): { pid: string; ticks: number }[] {
  const pidFile = join(settings.DATA_DIR, "postgres", "postmaster.pid");
  const [first] = readFileSync(pidFile, "utf8").split("\n");
  return readdirSync("/proc")
    .filter((name) => /^\d+$/.test(name))
    .flatMap((pid) => {
      // The fields after the name: see proc_pid_stat(5).
      const fields = readProc(pid, "stat").split(") ").at(-1).split(" ");
      const isOurs = pid === first || fields[1] === first;
      return isOurs ? { pid, ticks: sum(fields.slice(11, 15).map(Number)) } : [];
    });
}

/** Empty for a process that has just ended. */
function readProc(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
