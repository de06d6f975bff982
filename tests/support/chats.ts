import { and, eq, inArray, isNotNull, lte, ne, or } from "drizzle-orm";
import { expect } from "vitest";
import { deliveriesTo } from "#server/messaging/channels/simulator/deliveries";
import { simulateReply } from "#server/messaging/channels/simulator/simulate-reply";
import { CHATS_TOPIC, PAUSE } from "#server/wedding/replies/receive-message";
import { later, MINUTE } from "#shared/basics/dates";
import { sendInvitations } from "#shared/routes/campaigns/campaigns";
import { outbox } from "#shared/schema/outbox";
import { chats } from "#shared/schema/replies";
import { guestRow, listGuest } from "./people.ts";

const QUICKLY = { interval: 15 };

/** Skips the pause for further messages, and waits until all that it set off has been sent. */
export async function chatSettled(app, phone) {
  app.clock.advance(PAUSE);
  app.ctx.bus.publish(CHATS_TOPIC);
  const due = and(eq(chats.phone, phone), isNotNull(chats.dueAt));
  const unsent = and(
    eq(outbox.phone, phone),
    inArray(outbox.status, ["queued", "sending"]),
    // A pass may be waiting for the head count.
    or(ne(outbox.kind, "pass"), lte(outbox.notBefore, later(app.clock.now(), MINUTE))),
  );
  await expect.poll(() => app.db.$count(chats, due), QUICKLY).toBe(0);
  await expect.poll(() => app.db.$count(outbox, unsent), QUICKLY).toBe(0);
}

/**
 * A guest whose invitation has arrived. `says` takes texts or simulated replies, sends them in quick
 * succession and gives the texts that came back. `answer` gives "pending", "declined" or their seats.
 */
export async function invitedGuest(app, host, event, details = {}) {
  const guest = await listGuest(app, host, event, details);
  await host.api.call(sendInvitations, { eventId: event.id, guestIds: [guest.id] });
  await chatSettled(app, guest.phone);
  const deliveries = () => deliveriesTo(app.ctx, guest.phone);
  return {
    ...guest,
    invitation: (await deliveries()).at(-1),
    deliveries,
    async says(...messages) {
      const before = (await deliveries()).length;
      for (const message of messages) {
        const reply = typeof message === "string" ? { text: message } : message;
        await simulateReply(app.ctx, { from: guest.phone, ...reply });
      }
      await chatSettled(app, guest.phone);
      return (await deliveries()).slice(before).map(({ text }) => text);
    },
    async answer() {
      const { rsvp, acceptedSeats } = await guestRow(app, guest);
      return rsvp === "accepted" ? acceptedSeats : rsvp;
    },
  };
}
