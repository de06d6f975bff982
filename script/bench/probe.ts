// Loaded ahead of every measured process, product and baseline alike. It only answers questions.
import { setTimeout as sleep } from "node:timers/promises";

export interface Usage {
  residentMb: number;
  /** JavaScript's heap and the buffers that it holds. */
  heapMb: number;
  cpuMs: number;
  /** The part of `cpuMs` that the event loop's thread used. */
  mainThreadMs: number;
}

process.on("disconnect", () => process.kill(process.pid, "SIGKILL"));

process.on("message", async ({ probe }: { probe?: "now" | "collected" }) => {
  if (!probe) return;
  // Buffers and pages are given back a moment after the collection that finds them unused.
  for (let pass = 0; probe === "collected" && pass < 2; pass++) {
    gc();
    await sleep(200);
  }
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send({
    residentMb: rss / 1e6,
    heapMb: (heapUsed + external) / 1e6,
    cpuMs: inMilliseconds(process.cpuUsage()),
    mainThreadMs: inMilliseconds(process.threadCpuUsage()),
  });
});

function inMilliseconds({ user, system }: NodeJS.CpuUsage): number {
  return (user + system) / 1000;
}
