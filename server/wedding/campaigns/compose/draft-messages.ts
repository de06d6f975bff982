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
import type { Message } from "#shared/schema/outbox";
import { fromInviter } from "#shared/wedding/cohosts";
import { type AnnouncedDetail, venueToCompare } from "#shared/wedding/event-changes";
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
export interface Recipient extends Pick<Guest, keyof typeof recipient> {
  /** Those on the same phone whom the message speaks to as well. */
  others?: (Recipient & { campaignId?: string })[];
}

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
      others: guest?.others?.map((other) => ({
        guest: { ...other, inviteUrl: inviteUrl(ctx, other) },
        event: fromInviter(inSection(other.sectionId).event, other),
      })),
      wording,
      brand,
      invisibleMarks,
    });
    return { ...composed, event };
  };
}

/** The map and the section are kept so that a later change can be compared with what a guest was told. */
function toldBy({ fields, event }: Omit<ReturnType<Composer>, "text">): Message["fields"] {
  return {
    ...fields,
    ...venueToCompare(event.venue),
    mapUrl: event.mapUrl,
    sectionId: event.sectionId ?? undefined,
  };
}

/** A shared message goes stale when it has for everyone. */
function lastOf(expiries: Draft["expiresAt"][]): Date | null {
  return expiries.every(Boolean) ? new Date(Math.max(...expiries.map(Number))) : null;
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
    const { others, language } = guest;
    const people = (others ? [{ ...guest, campaignId }, ...others] : []).map((person) => ({
      guestId: person.id,
      campaignId: person.campaignId ?? campaignId,
      alone: compose({ kind, guest: { ...person, language, others: undefined } }),
    }));
    const events = [theirs, ...people.map(({ alone }) => alone.event)];
    return {
      kind,
      campaignId,
      eventId: event.id,
      guestId: guest.id,
      phone: guest.phone,
      language: guest.language,
      text,
      fields: toldBy({ fields, event: theirs }),
      addressees: others && people.map(({ alone, ...ids }) => ({ ...ids, fields: toldBy(alone) })),
      byHand,
      attachment: kind === "invitation" ? "card" : undefined,
      // The invitations of a postponed event wait for its new date.
      held:
        status === "paused" ||
        (kind === "invitation" && events.some((each) => missingDetails(each).length > 0)),
      notBefore: sendAt ?? undefined,
      expiresAt: lastOf(events.map((each) => expiryOf(kind, each))),
    };
  };
}
