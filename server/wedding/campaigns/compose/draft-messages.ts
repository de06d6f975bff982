import type { Draft } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { together } from "#server/platform/database";
import type { GuestEvent } from "#server/wedding/events/guest-event";
import { inviteUrl } from "#server/wedding/guests/list/view-guest";
import { type ComposedMessage, composeMessage, sampleGuest } from "#shared/message/compose-message";
import type { CampaignKind } from "#shared/message/wording";
import type { Campaign } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { fromInviter } from "#shared/wedding/cohosts";
import type { AnnouncedDetail } from "#shared/wedding/event-changes";
import { missingDetails } from "#shared/wedding/event-rules";
import { followUpPlanOf, readWordings } from "./get-wording.ts";
import { expiryOf } from "./message-expiry.ts";

/** The columns of a guest that a message is written from. */
export const recipient = {
  id: guests.id,
  name: guests.name,
  title: guests.title,
  phone: guests.phone,
  language: guests.language,
  seats: guests.seats,
  token: guests.token,
  inviterName: guests.inviterName,
  sectionId: guests.sectionId,
};
export type Recipient = Pick<Guest, keyof typeof recipient>;

export interface MessageSpec {
  kind: CampaignKind;
  /** Without a guest, a sample name is used. */
  guest?: Recipient;
  /** The event to write of, where it is not the stored one as that guest sees it. */
  event?: GuestEvent;
  words?: string;
  changed?: AnnouncedDetail[] | null;
  byHand?: boolean;
}

type Composer = (spec: MessageSpec) => ComposedMessage & { event: GuestEvent };

/** Reads the event once, and then writes any number of its messages, each for its guest's section. */
export async function composerFor(ctx: Context, { id }: Pick<Event, "id">): Promise<Composer> {
  const inSection = await readWordings(ctx, id);
  const { BRAND_NAME: brand, INVISIBLE_VARIATION: invisibleMarks, PUBLIC_URL } = ctx.config;
  const sample = sampleGuest("ar", PUBLIC_URL);
  return ({ guest, ...spec }) => {
    const { wording, event: stored } = inSection((spec.event ?? guest)?.sectionId);
    const event = fromInviter(spec.event ?? stored, guest);
    const composed = composeMessage({
      ...spec,
      event,
      guest: guest ? { ...guest, inviteUrl: inviteUrl(ctx, guest) } : sample,
      wording,
      brand,
      invisibleMarks,
    });
    return { ...composed, event };
  };
}

/** Like `composerFor`, but it gives all that the outbox needs to queue a campaign's message. */
export async function drafterFor(
  ctx: Context,
  event: Event,
): Promise<(campaign: Campaign, guest: Recipient, byHand: boolean) => Draft> {
  const [compose, plan] = await together([composerFor(ctx, event), followUpPlanOf(ctx, event)]);
  const plannedWords: Partial<Record<CampaignKind, string>> = {
    reminder: plan.reminderText,
    thanks: plan.thanksText,
  };

  return ({ id: campaignId, kind, status, sendAt, text: ownWords, changed }, guest, byHand) => {
    const words = plannedWords[kind] ?? ownWords;
    const { text, fields, event: theirs } = compose({ kind, guest, words, changed, byHand });
    // The map and the section are kept so that a later change can be compared with what this guest was told.
    const told = { ...fields, mapUrl: theirs.mapUrl, sectionId: theirs.sectionId ?? undefined };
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
      held: status === "paused" || (kind === "invitation" && missingDetails(theirs).length > 0),
      notBefore: sendAt ?? undefined,
      expiresAt: expiryOf(kind, theirs),
    };
  };
}
