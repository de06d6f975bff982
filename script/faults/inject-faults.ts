import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export const FAULTS = ["worker", "postgres", "web", "worker"];

/** Injects one round of faults in a seeded order, stopping early if the run ends. */
export async function injectFaults(run, random) {
  for (const fault of random.shuffle(FAULTS)) {
    await random.wait(run.faultGapMs / 2, run.faultGapMs * 1.5);
    // The other process of a role is left to take over, so a slow machine sees fewer faults.
    while (run.isRunning() && run.processes.running(fault).length === 1) await sleep(100);
    if (!run.isRunning()) return;
    await injectFault(run, fault, random);
  }
}

async function injectFault({ processes, installation, whatsapp, seen }, fault, random) {
  // Wait for the worst moment: WhatsApp has a message that its sender has not yet recorded.
  await once(whatsapp, "delivery", { signal: AbortSignal.timeout(2000) }).catch(() => {});
  const [victim] = random.shuffle(processes.running(fault));
  if (fault === "postgres") await installation.crashPostgres(random.between(0, 2000));
  else if (victim) await processes.kill(victim);
  else return;
  seen.faults.push(fault);
}
