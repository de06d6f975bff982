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

async function injectFault(run, fault, random) {
  const { processes, installation, whatsapp, channelChanges, seen } = run;
  const workerKills = seen.faults.filter((each) => each === "worker").length;
  // Wait for the worst moment. For every other worker that is a message's change of channel, and
  // otherwise it is when WhatsApp has a message that its sender has not yet recorded.
  const aimsAtChange = fault === "worker" && workerKills % 2 === 0;
  const [change] = aimsAtChange
    ? await next(channelChanges, "change", seen.killsMidChange.length === 0 ? 60_000 : 5000)
    : await next(whatsapp, "delivery", 2000).then(() => []);
  const [victim] = random.shuffle(processes.running(fault));
  if (fault === "postgres") await installation.crashPostgres(random.between(0, 2000));
  else if (victim) await processes.kill(victim);
  else return;
  seen.faults.push(fault);
  if (change) seen.killsMidChange.push(change);
}

/** The arguments of the emitter's next event of that name, or none if it does not come in time. */
function next(emitter, name, milliseconds) {
  return once(emitter, name, { signal: AbortSignal.timeout(milliseconds) }).catch(() => []);
}
