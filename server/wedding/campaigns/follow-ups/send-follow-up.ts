import { createHash } from "node:crypto";
import { and, countDistinct, eq, ne, notInArray } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { only } from "#server/platform/database";
import { conflict } from "#server/platform/errors";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import {
  inAnyOf,
  inChosenSection,
  notInFinishedSection,
  readGuestEvents,
} from "#server/wedding/events/event-for-guest";
import { eventInSection } from "#server/wedding/events/guest-event";
import { requireOpen } from "#server/wedding/events/require-open";
import {
  CUSTOM_MESSAGES_PER_EVENT,
  type FollowUpDraft,
  type Invited,
} from "#shared/routes/campaigns/follow-ups";
import { campaigns } from "#shared/schema/campaigns";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { outbox } from "#shared/schema/outbox";
import { roundOf } from "../compose/follow-up-rules.ts";
import { isTimely } from "../compose/message-expiry.ts";
import { requireSendableTo } from "../compose/require-sendable.ts";
import { type FollowUp, queueFollowUp, reopenRound } from "./queue-follow-up.ts";

/** A custom message's round is a hash of its text, so the same text never reaches a guest twice. */
export async function followUpFrom(
  ctx: Context,
  event: Event,
  { kind, text, sectionId, group, rsvp }: FollowUpDraft,
): Promise<FollowUp> {
  const round =
    kind === "custom"
      ? `custom:${createHash("sha256").update(text).digest("base64url")}`
      : roundOf(kind, eventInSection(event));
  const narrowed = and(
    inChosenSection(sectionId),
    kind === "thanks" ? undefined : await notInFinishedSection(ctx, event),
    group === undefined ? undefined : eq(guests.group, group),
    rsvp && eq(guests.rsvp, rsvp),
  );
  return { kind, round, text, group, only: narrowed };
}

export function sendNudge(ctx: Context, actorId: string, eventId: string): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { cohosts: true, lock: true });
    const { event } = access;
    await requireSendableTo(tx, event, []);
    const asking = (await readGuestEvents(tx, event)).filter((each) =>
      isTimely("nudge", each, tx.clock.now()),
    );
    if (asking.length === 0) {
      throw conflict("rsvp_closed", "انتهى وقت الرد على الدعوة، فلا فائدة من التذكير به.");
    }
    const nudge = await followUpFrom(tx, event, { kind: "nudge", text: "" });
    return sendNow(tx, access, { ...nudge, only: and(nudge.only, inAnyOf(asking)) });
  });
}

/** Free, so it reaches only guests whose invitation was paid for, and only a few times an event. */
export function sendCustomMessage(
  ctx: Context,
  actorId: string,
  eventId: string,
  message: Invited & { text: string },
): Promise<number> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    const { event } = access;
    requireOpen(tx, event);
    const followUp = await followUpFrom(tx, event, { kind: "custom", ...message });
    await requireCustomMessageLeft(tx, event, followUp.round);
    return sendNow(tx, access, followUp);
  });
}

async function sendNow(tx: Context, access: EventAccess, followUp: FollowUp): Promise<number> {
  if (!access.cohost) await reopenRound(tx, access.event, followUp.round);
  else if (await isRoundCancelled(tx, access.event, followUp.round)) {
    throw conflict("campaign_cancelled", "أوقف صاحب المناسبة هذه الرسالة عن كل المدعوين.");
  }
  return queueFollowUp(tx, access, followUp);
}

/** A round is shared by all inviters, so only the host opens it again. */
async function isRoundCancelled(ctx: Context, event: Event, round: string): Promise<boolean> {
  const ofRound = and(eq(campaigns.eventId, event.id), eq(campaigns.round, round));
  return (await ctx.db.$count(campaigns, and(ofRound, eq(campaigns.status, "cancelled")))) > 0;
}

/** A custom message that was cancelled or failed for every guest does not count. */
export async function customMessagesLeft(
  ctx: Context,
  event: Event,
  besidesRound = "",
): Promise<number> {
  const { used } = only(
    await ctx.db
      .select({ used: countDistinct(campaigns.id) })
      .from(campaigns)
      .innerJoin(outbox, eq(outbox.campaignId, campaigns.id))
      .where(
        and(
          eq(campaigns.eventId, event.id),
          eq(campaigns.kind, "custom"),
          ne(campaigns.round, besidesRound),
          notInArray(outbox.status, ["cancelled", "failed"]),
        ),
      ),
  );
  return Math.max(0, CUSTOM_MESSAGES_PER_EVENT - used);
}

export async function requireCustomMessageLeft(
  tx: Context,
  event: Event,
  round: string,
): Promise<void> {
  if (await customMessagesLeft(tx, event, round)) return;
  throw conflict(
    "custom_limit",
    "استخدمت كل الرسائل الخاصة لهذه المناسبة. أما تغيير الموعد أو المكان فنبلغ به المدعوين دائمًا.",
  );
}
