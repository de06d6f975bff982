import { DAY, later, wallTime } from "#shared/basics/dates";
import { getSendingStatus } from "#shared/routes/campaigns/campaigns";
import { createEvent, updateEvent } from "#shared/routes/events";
import { listGuests } from "#shared/routes/guests/guests";
import { HOST_LIMITS } from "#shared/wedding/host-limits";
import { inviteSilentGuests } from "./simulate-host.ts";

export const VENUES = { first: "قاعة اللؤلؤة", quiet: "قصر الثريا", announced: "فندق الماسة" };

/**
 * While its invitations leave, an event moves twice: without telling the guests, and then with.
 * In between two guests opt out, and one of them comes back.
 */
export async function simulateEdits(run, owner, random) {
  const { client, seen } = run;
  // Each round needs a new event, and a repeated request may have made two.
  if (seen.edits.length >= HOST_LIMITS.events / 2) return random.wait(1000, 1000);
  const { id: eventId } = await client.call(owner, createEvent, {
    title: "زواج سعد وهند",
    sender: "أبو سعد",
    occasion: "حفل زواج ابننا سعد",
    date: wallTime(later(new Date(), 30 * DAY), "Asia/Riyadh").date,
    time: "20:45",
    venue: VENUES.first,
  });
  const host = { ...owner, eventId };
  const guests = await inviteSilentGuests(run, host, 5, random);
  const invited = () => guests.filter((guest) => guest.invited);
  const isSending = async () =>
    (await client.call(host, getSendingStatus, { eventId })).progress.queued > 0;
  while (invited().length < 2 && (await isSending())) await random.wait(100, 300);

  await client.call(host, updateEvent, { eventId, venue: VENUES.quiet, notify: false });
  const quietAt = Date.now();
  const leavers = invited().slice(0, 2);
  await Promise.all(
    leavers.map((guest, index) => optOut(run, host, guest, { comesBack: index === 0 }, random)),
  );

  await inviteSilentGuests(run, host, 2, random);
  seen.edits.push({ eventId, quietAt, announcedAt: Date.now() });
  await client.call(host, updateEvent, { eventId, venue: VENUES.announced });
}

/** Each request counts from the moment that the host's list shows it. */
async function optOut({ client, seen, whatsapp }, host, guest, { comesBack }, random) {
  async function write(text, optedOut) {
    await whatsapp.account(host.phone).hearFrom(guest.phone, text);
    for (;;) {
      await random.wait(300, 500);
      const { items } = await client.call(host, listGuests, { eventId: host.eventId });
      if (items.find(({ id }) => id === guest.id).optedOut === optedOut) return;
    }
  }
  await write("إيقاف", true);
  const absence = { guestId: guest.id, from: Date.now(), until: Infinity };
  seen.optOuts.push(absence);
  if (!comesBack) return;
  absence.until = Date.now();
  await write("إلغاء الإيقاف", false);
}
