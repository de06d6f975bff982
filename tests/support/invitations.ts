import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { updateEvent } from "#shared/routes/events";
import { answerInvite, getInvitePage } from "#shared/routes/invitation/page";
import { outbox } from "#shared/schema/outbox";
import { listGuest, planEvent, signUp } from "./people.ts";

/** A host, an event and one guest with three seats, and what that guest and host can do. */
export async function oneInvitation(app, eventDetails = {}, guestDetails = {}, hostDetails = {}) {
  const host = await signUp(app, hostDetails);
  const event = await planEvent(app, host, eventDetails);
  const guest = await listGuest(app, host, event, { seats: 3, ...guestDetails });
  const { token } = guest;
  const api = app.client();
  return {
    host,
    event,
    guest,
    token,
    api,
    page: (args) => api.call(getInvitePage, { token, ...args }),
    answer: (attending, seats) => api.call(answerInvite, { token, attending, seats }),
    post: (fields) =>
      api.fetch(`/i/${token}`, { method: "POST", body: new URLSearchParams(fields) }),
    change: (details) => host.api.call(updateEvent, { eventId: event.id, ...details }),
  };
}

/** Records an invitation as having left, without a number, so that passes stay in the queue. */
export async function markInvited(app, host, guest, event, { byHand = false } = {}) {
  const [id] = await queueMessages(app.ctx, host.id, [
    {
      kind: "invitation",
      phone: guest.phone,
      text: "دعوة",
      eventId: event.id,
      guestId: guest.id,
      byHand,
      onceKey: randomUUID(),
    },
  ]);
  await moveMessages(app.ctx, eq(outbox.id, id), { status: "sent" });
}
