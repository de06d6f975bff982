import { eq } from "drizzle-orm";
import { contactsShared } from "#server/messaging/manager/signals";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { emit } from "#server/platform/signals";
import { listGuests } from "#shared/routes/guests/guests";
import { outbox } from "#shared/schema/outbox";
import { listGuest, planEvent, signUp } from "./people.ts";

/** A new host with one event, and short ways to add to its list and to read it. */
export async function planWedding(app, details) {
  const host = await signUp(app);
  const event = await planEvent(app, host, details);
  const list = (filter) => host.api.call(listGuests, { eventId: event.id, ...filter });
  return {
    host,
    api: host.api,
    eventId: event.id,
    add: (guest) => listGuest(app, host, event, guest),
    list,
    names: async (filter) => (await list(filter)).items.map(({ name }) => name),
  };
}

/** An invitation brought to a status with no sender at work. Gives its id. */
export async function queueInvitation(app, { host, eventId }, guest, status = "queued") {
  const [id] = await queueMessages(app.ctx, host.id, [
    { kind: "invitation", eventId, guestId: guest.id, phone: guest.phone, text: "دعوة" },
  ]);
  if (status === "queued") return id;
  const reason = status === "failed" ? "not_on_whatsapp" : null;
  await moveMessages(app.ctx, eq(outbox.id, id), { status: "sending" });
  await moveMessages(app.ctx, eq(outbox.id, id), { status, reason });
  return id;
}

/** The host shares one contact in their number's chat with itself. */
export function shareContact(app, host, { id, name, phone }) {
  const vcards = [`BEGIN:VCARD\nVERSION:3.0\nFN:${name}\nTEL;type=CELL:${phone}\nEND:VCARD`];
  return emit(app.ctx, contactsShared, { number: { id: host.id, hostId: host.id }, id, vcards });
}
