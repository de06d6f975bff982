import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export const FAULTS = ["worker", "postgres", "web", "worker"];

/** One round of faults in a seeded order, for as long as the evening lasts. */
export async function playHavoc(evening, dice) {
  for (const fault of dice.shuffle(FAULTS)) {
    await dice.wait(evening.calmMs / 2, evening.calmMs * 1.5);
    // The other process of a role is left to take over, so a slow machine sees fewer faults.
    while (evening.lasts() && evening.fleet.running(fault).length === 1) await sleep(100);
    if (!evening.lasts()) return;
    await strike(evening, fault, dice);
  }
}

async function strike({ fleet, installation, whatsapp, told }, fault, dice) {
  // The worst moment: WhatsApp has a message, and its sender has not heard so yet.
  await once(whatsapp, "delivery", { signal: AbortSignal.timeout(2000) }).catch(() => {});
  const [victim] = dice.shuffle(fleet.running(fault));
  if (fault === "postgres") await installation.crashPostgres(dice.between(0, 2000));
  else if (victim) await fleet.kill(victim);
  else return;
  told.faults.push(fault);
}
