import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { DAY, HOUR } from "#shared/basics/dates";
import {
  cancelEvent,
  createEvent,
  deleteEvent,
  getEvent,
  listEvents,
  updateEvent,
} from "#shared/routes/events";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";
import { listGuest, planEvent, signUp } from "../../support/people.ts";

const app = useApp();

test("stores the start in UTC and ends twelve hours later unless the host says otherwise", async () => {
  const host = await signUp(app);
  const event = await planEvent(app, host, {
    date: "٢٠٣٢-٠٥-١٠",
    time: "٢١:٠٠",
    zone: "Asia/Dubai",
  });
  expect(event).toMatchObject({
    startsAt: "2032-05-10T17:00:00.000Z",
    endsAt: "2032-05-11T05:00:00.000Z",
    missing: [],
  });

  const shorter = await host.api.call(updateEvent, { eventId: event.id, durationHours: "٣" });
  expect(shorter).toMatchObject({ endsAt: "2032-05-10T20:00:00.000Z", venue: "قاعة اللؤلؤة" });
});

test("names the details that a draft still lacks", async () => {
  const host = await signUp(app);
  const draft = await host.api.call(createEvent, { title: "ليلة الحناء", sender: "أم نورة" });
  expect(draft.missing).toEqual(["occasion", "date", "time", "venue"]);
});

test.each([
  [{ date: "2030-01-01" }, "422 date_in_past"],
  [{ date: "2031-03-01", time: "11:00" }, "422 date_in_past"],
  [{ date: "2032-02-30" }, "422 invalid_input"],
  [{ time: "24:30" }, "422 invalid_input"],
  [{ zone: "Mars/Olympus" }, "422 invalid_input"],
  [{ mapUrl: "javascript:alert(1)" }, "422 invalid_input"],
  [{ title: " \u200f " }, "422 invalid_input"],
])("refuses %j", async (details, refusal) => {
  const host = await signUp(app);
  expect(await host.api.refusal(createEvent, { title: "زواج", ...details })).toBe(refusal);
});

test("binds a hall's client to the hall's venue and its choice about QR entry", async () => {
  const hall = await signUp(app, { role: "hall" });
  const client = await signUp(app, { hallId: hall.id, qrAllowed: false });
  const { id: eventId, venue } = await client.api.call(createEvent, { title: "زواج" });

  expect(venue).toBe("قاعة اللؤلؤة");
  expect(await client.api.refusal(updateEvent, { eventId, venue: "قاعة أخرى" })).toBe(
    "422 venue_locked",
  );
  expect(await client.api.refusal(updateEvent, { eventId, qrEntry: true })).toBe(
    "403 qr_not_allowed",
  );
});

test("keeps an event whose guests are invited until it has been cancelled", async () => {
  const host = await signUp(app);
  const event = await planEvent(app, host);
  const { id: guestId, phone } = await listGuest(app, host, event);
  const eventId = event.id;
  const [id] = await queueMessages(app.ctx, host.id, [
    { kind: "invitation", eventId, guestId, phone, text: "دعوة", byHand: true },
  ]);
  await moveMessages(app.ctx, eq(outbox.id, id), { status: "sent" });
  expect(await host.api.refusal(deleteEvent, { eventId })).toBe("409 guests_invited");

  expect(await host.api.call(cancelEvent, { eventId })).toMatchObject({ phase: "cancelled" });
  await moveMessages(app.ctx, eq(outbox.eventId, eventId), { status: "sent" });
  await host.api.call(deleteEvent, { eventId });
  expect(await host.api.refusal(getEvent, { eventId })).toBe("404 not_found");
});

test("lets an event under way be corrected, and lists a finished one last", async () => {
  const host = await signUp(app);
  const henna = await planEvent(app, host, { title: "الحناء" });
  await planEvent(app, host, { title: "الزواج", date: "2032-01-01" });

  app.clock.set(Date.parse(henna.startsAt) + HOUR);
  const corrected = await host.api.call(updateEvent, {
    eventId: henna.id,
    date: henna.date,
    note: "المدخل الشمالي",
  });
  expect(corrected.phase).toBe("running");

  app.clock.advance(DAY);
  const { items } = await host.api.call(listEvents);
  expect(items.map(({ title, phase }) => [title, phase])).toEqual([
    ["الزواج", "upcoming"],
    ["الحناء", "finished"],
  ]);
});
