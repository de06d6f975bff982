import { isNotNull } from "drizzle-orm";
import { readOfficialOffer } from "#server/messaging/channels/cloud/offer";
import { renderTemplate } from "#server/messaging/channels/cloud/templates";
import { forecast } from "#server/messaging/outbox/pacing/forecast";
import type { Context } from "#server/platform/context";
import { accessEvent, inviterShown } from "#server/wedding/events/access-event";
import { readGuestEvent } from "#server/wedding/events/event-for-guest";
import type { ChannelKind } from "#shared/basics/domain";
import { CAPABILITIES } from "#shared/messaging/channels";
import type { Preview } from "#shared/routes/campaigns/message";
import type { Event } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { composerFor, type MessageSpec, recipient } from "../compose/draft-messages.ts";
import { inAudience, requireListed } from "../invitations/find-invitees.ts";

/** A message as each of these channels would send it. With no guest, a sample name stands in. */
export async function previewMessage(
  ctx: Context,
  event: Event,
  spec: MessageSpec,
  channels: ChannelKind[],
): Promise<Preview> {
  const { kind, guest, byHand } = spec;
  const { text, fields } = (await composerFor(ctx, event))(spec);
  const needTemplates = channels.map((channel) => CAPABILITIES[channel].needsTemplates);
  const templated = !byHand && needTemplates.includes(true);
  const versions: Preview["versions"] = [];
  if (!templated || needTemplates.includes(false)) {
    versions.push({ template: false, text, buttons: [] });
  }
  if (templated) {
    const language = guest?.language ?? "ar";
    const render = (await readOfficialOffer(ctx))?.render ?? renderTemplate;
    versions.push({ template: true, ...render({ kind, language, fields, text }) });
  }
  return { guestId: guest?.id ?? null, versions };
}

/** For this guest, or else for the first on the list. */
export async function previewInvitation(
  ctx: Context,
  actorId: string,
  eventId: string,
  { guestId, sectionId }: { guestId?: string; sectionId?: string } = {},
): Promise<Preview> {
  const access = await accessEvent(ctx, actorId, eventId, { cohosts: true });
  const audience = { guestIds: guestId ? [guestId] : undefined, sectionId };
  await requireListed(ctx, access, audience);
  const [guest] = await ctx.db
    .select(recipient)
    .from(guests)
    .where(inAudience(access, audience))
    // The event's own wording is best shown by a guest who has no section.
    .orderBy(isNotNull(guests.sectionId), guests.position)
    .limit(1);
  const { channels } = await forecast(ctx, access.senderId, 0);
  const event = guest
    ? undefined
    : inviterShown(access, await readGuestEvent(ctx, access.event, sectionId));
  return previewMessage(ctx, access.event, { kind: "invitation", guest, event }, channels);
}
