import { randomUUID } from "node:crypto";
import { checkIn, syncDoor } from "../../shared/routes/checkin.ts";

/** One pass at both doors at once. The second door may be without signal. */
export async function playDoor(evening, guest, [east, west], pass, dice) {
  await dice.wait(0, 2000);
  const seats = dice.chance(0.5) ? 1 : undefined;
  await Promise.all([
    scanOnline(evening, guest, east, { pass, seats }),
    dice.chance(0.4)
      ? scanOffline(evening, guest, west, dice)
      : scanOnline(evening, guest, west, { pass }),
  ]);
}

/** The scanner does not hear the first answer, and asks again under the same id. */
async function scanOnline({ caller, told }, guest, door, fields) {
  const scanId = randomUUID();
  const verdicts = [];
  for (let tries = 0; tries < 2; tries++) {
    const { result, seats } = await caller.call(door, checkIn, { ...fields, scanId });
    verdicts.push({ result, seats });
  }
  told.scans.push({ scanId, guestId: guest.id, verdicts });
}

/** The door admits one person on its own word, and hands the record in twice. */
async function scanOffline({ caller, told }, guest, door, dice) {
  const verdict = { result: "admitted", seats: 1 };
  const record = {
    ...verdict,
    kind: "scan",
    eventId: guest.eventId,
    scanId: randomUUID(),
    guestId: guest.id,
    reason: null,
    method: "pass",
    override: false,
    note: "",
    at: new Date().toISOString(),
  };
  await dice.wait(0, 2000);
  const sync = () => caller.call(door, syncDoor, { records: [record], digests: [] });
  await Promise.all([sync(), sync()]);
  told.scans.push({ scanId: record.scanId, guestId: guest.id, verdicts: [verdict] });
}
