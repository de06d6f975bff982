import { missingDetails } from "../../shared/event-rules.ts";
import { composeMessage } from "../../shared/message/compose-message.ts";
import type { CampaignKind } from "../../shared/message/wording.ts";
import type { Campaign } from "../../shared/schema/campaigns.ts";
import type { Event } from "../../shared/schema/events.ts";
import { type Guest, guests } from "../../shared/schema/guests.ts";
import { inviteUrl } from "../guests/view-guest.ts";
import type { Draft } from "../outbox/queue-messages.ts";
import type { Context } from "../platform/context.ts";
import { followUpPlanOf, wordingOf } from "./get-wording.ts";
import { staleAt } from "./shelf-life.ts";

/** The columns of a guest that a message is written from. */
export const recipient = {
  id: guests.id,
  name: guests.name,
  title: guests.title,
  phone: guests.phone,
  language: guests.language,
  token: guests.token,
};
export type Recipient = Pick<Guest, keyof typeof recipient>;

export type Drafter = (campaign: Campaign, guest: Recipient, byHand: boolean) => Draft;

/** Reads the host's choices once, and then writes any number of the event's messages. */
export async function drafterFor(ctx: Context, event: Event): Promise<Drafter> {
  const wording = await wordingOf(ctx, event);
  const plan = await followUpPlanOf(ctx, event);
  const plannedWords: Partial<Record<CampaignKind, string>> = {
    reminder: plan.reminderText,
    thanks: plan.thanksText,
  };
  const incomplete = missingDetails(event).length > 0;

  return ({ id: campaignId, kind, status, sendAt, text: ownWords }, guest, byHand) => {
    const { text, fields } = composeMessage({
      kind,
      event,
      guest: { ...guest, inviteUrl: inviteUrl(ctx, guest) },
      wording,
      words: plannedWords[kind] ?? ownWords,
      byHand,
      brand: ctx.config.BRAND_NAME,
      invisibleMarks: ctx.config.INVISIBLE_VARIATION,
    });
    // Kept so that a later change can be compared with what this guest was told.
    const told = { ...fields, mapUrl: event.mapUrl };
    return {
      kind,
      campaignId,
      eventId: event.id,
      guestId: guest.id,
      phone: guest.phone,
      language: guest.language,
      text,
      fields: told,
      byHand,
      attachment: kind === "invitation" ? "card" : undefined,
      // The invitations of a postponed event wait for its new date.
      held: status === "paused" || (kind === "invitation" && incomplete),
      notBefore: sendAt ?? undefined,
      expiresAt: staleAt(kind, event),
    };
  };
}
