import { randomUUID } from "node:crypto";
import { checkIn, syncDoor } from "#shared/routes/door/staff";

/** One pass at both doors at once. The second door may be without signal. */
export async function simulateDoor(run, guest, [east, west], pass, random) {
  await random.wait(0, 2000);
  const seats = random.chance(0.5) ? 1 : undefined;
  await Promise.all([
    scanOnline(run, guest, east, { pass, seats }),
    random.chance(0.4)
      ? scanOffline(run, guest, west, random)
      : scanOnline(run, guest, west, { pass }),
  ]);
}

/** The scanner does not hear the first answer, and asks again under the same id. */
async function scanOnline({ client, seen }, guest, door, fields) {
  const scanId = randomUUID();
  const verdicts = [];
  for (let tries = 0; tries < 2; tries++) {
    const { result, seats } = await client.call(door, checkIn, { ...fields, scanId });
    verdicts.push({ result, seats });
  }
  seen.scans.push({ scanId, guestId: guest.id, verdicts });
}

/** An offline door admits one person, then uploads the record twice. */
async function scanOffline({ client, seen }, guest, door, random) {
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
  await random.wait(0, 2000);
  const sync = () => client.call(door, syncDoor, { records: [record], digests: [] });
  await Promise.all([sync(), sync()]);
  seen.scans.push({ scanId: record.scanId, guestId: guest.id, verdicts: [verdict] });
}
