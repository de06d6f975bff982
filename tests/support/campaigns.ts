import { and, eq } from "drizzle-orm";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { getMe } from "#shared/routes/accounts/auth";
import { listCampaigns, sendInvitations } from "#shared/routes/campaigns/campaigns";
import { outbox } from "#shared/schema/outbox";
import { listGuest, planEvent, signUp } from "./people.ts";

/**
 * A host with an event and a guest for each entry of `list`, and the calls that their tests repeat.
 * No number is linked, so messages stay queued until a test links one or moves them itself.
 */
export async function planWedding(app, list = [{}], { account, details } = {}) {
  const host = await signUp(app, account);
  const event = await planEvent(app, host, details);
  const guests = [];
  for (const guest of list) guests.push(await listGuest(app, host, event, guest));

  const of = (kind, guest) =>
    and(eq(outbox.eventId, event.id), eq(outbox.kind, kind), guest && eq(outbox.guestId, guest.id));
  const call = (route, args) => host.api.call(route, { eventId: event.id, ...args });
  const messages = (kind, guest) =>
    app.db.select().from(outbox).where(of(kind, guest)).orderBy(outbox.position);

  return {
    host,
    event,
    guests,
    call,
    messages,
    refusal: (route, args) => host.api.refusal(route, { eventId: event.id, ...args }),
    send: async (order) => (await call(sendInvitations, order)).queued,
    campaigns: async () => (await call(listCampaigns)).items,
    remaining: async () => (await host.api.call(getMe)).messagesRemaining,
    queued: async (kind) => (await messages(kind)).filter(({ status }) => status === "queued"),
    /** Does what a sender would: takes the queued messages of a kind and gives them this fate. */
    async settle(kind, status = "sent", guest = undefined) {
      const leftAt = app.clock.now();
      const taken = await moveMessages(app.ctx, of(kind, guest), { status: "sending", leftAt });
      if (status === "sending") return;
      for (const { id } of taken) await moveMessages(app.ctx, eq(outbox.id, id), { status });
    },
  };
}

export function guestIdsOf(messages) {
  return messages.map((message) => message.guestId);
}

export function idsOf(...guests) {
  return guests.map((guest) => guest.id);
}

/** A list of that many guests, for `planWedding`. */
export const many = (length) => Array.from({ length }, () => ({}));

export async function campaignOf(wedding) {
  const [campaign] = await wedding.campaigns();
  return { campaignId: campaign.id };
}
