import { and, eq, notExists } from "drizzle-orm";
import type { IncomingMessage } from "#server/messaging/manager/channel";
import type { HeardOn } from "#server/messaging/manager/signals";
import type { Context } from "#server/platform/context";
import { only } from "#server/platform/database";
import { announce } from "#server/platform/live";
import { type EventAccess, ownerAccess } from "#server/wedding/events/access-event";
import { findOwnMessage } from "#server/wedding/replies/find-invitations";
import { cleanLine } from "#shared/basics/arabic";
import { DAY } from "#shared/basics/dates";
import { events } from "#shared/schema/events";
import { guests } from "#shared/schema/guests";
import { type LinkRequest, linkRequests, openLinks } from "#shared/schema/open-link";
import { findLinkCode, OPEN_LINK_LIMITS } from "#shared/wedding/open-link";
import {
  answerRequest,
  findListed,
  GUEST_OF_REQUEST,
  IS_WAITING,
  takesRequests,
} from "./answer-request.ts";
import { answeringNumbers } from "./answering-numbers.ts";
import { tellHostOfNoQuota } from "./tell-host.ts";

/** Messages with one code take turns on the event's row, with each other and with the host's sends. */
async function lockEventOfCode(tx: Context, code: string): Promise<EventAccess | undefined> {
  const [row] = await tx.db
    .select({ event: events })
    .from(events)
    .innerJoin(openLinks, eq(openLinks.eventId, events.id))
    .where(and(eq(openLinks.code, code), eq(openLinks.enabled, true)))
    .for("no key update");
  return row && ownerAccess(row.event);
}

/** It goes by the messages' own times, so one that is delivered again gets the same verdict. */
function isNewAndAllowed(earlier: LinkRequest["messages"], { id, at }: IncomingMessage): boolean {
  const sameDay = earlier.filter((other) => Math.abs(other.at - at.getTime()) < DAY);
  return (
    earlier.every((other) => other.id !== id) &&
    earlier.length < OPEN_LINK_LIMITS.messagesInAll &&
    sameDay.length < OPEN_LINK_LIMITS.messagesADay
  );
}

async function hasRoomForStranger(tx: Context, eventId: string): Promise<boolean> {
  const unlisted = notExists(tx.db.select({ id: guests.id }).from(guests).where(GUEST_OF_REQUEST));
  const waiting = and(eq(linkRequests.eventId, eventId), IS_WAITING, unlisted);
  return (await tx.db.$count(linkRequests, waiting)) < OPEN_LINK_LIMITS.waitingStrangers;
}

/** Gives nothing for a message that does not count, and then nothing is stored. */
async function recordRequest(
  tx: Context,
  access: EventAccess,
  { phone, numberId, message }: { phone: string; numberId: string; message: IncomingMessage },
): Promise<LinkRequest | undefined> {
  const eventId = access.event.id;
  const [earlier] = await tx.db
    .select()
    .from(linkRequests)
    .where(and(eq(linkRequests.eventId, eventId), eq(linkRequests.phone, phone)));
  if (earlier && !isNewAndAllowed(earlier.messages, message)) return undefined;
  if (earlier?.status !== "waiting" && !(await findListed(tx, access, phone))) {
    if (earlier?.status === "ignored" || !(await hasRoomForStranger(tx, eventId))) return undefined;
  }
  const latest = {
    numberId,
    status: "waiting" as const,
    askedAt: message.at,
    whatsappName: cleanLine(message.name ?? "") || (earlier?.whatsappName ?? ""),
    messages: [...(earlier?.messages ?? []), { id: message.id, at: message.at.getTime() }],
  };
  return only(
    await tx.db
      .insert(linkRequests)
      .values({ eventId, phone, ...latest })
      .onConflictDoUpdate({ target: [linkRequests.eventId, linkRequests.phone], set: latest })
      .returning(),
  );
}

/** Acts on a message that holds an event's code. Any other message costs no query. */
export async function hearCode(
  tx: Context,
  { number, message }: { number: HeardOn; message: IncomingMessage },
): Promise<void> {
  const code = message.fromOwner ? undefined : findLinkCode(message.text);
  if (!code) return;
  const quoted = message.quotedId ? await findOwnMessage(tx, number, message.quotedId) : undefined;
  const phone = message.phone ?? quoted?.phone;
  if (!phone) return;
  const access = await lockEventOfCode(tx, code);
  if (!access || !(await takesRequests(tx, access))) return;
  if (!(await answeringNumbers(tx, access)).some(({ id }) => id === number.id)) return;

  const request = await recordRequest(tx, access, { phone, numberId: number.id, message });
  if (!request) return;
  const obstacle = await answerRequest(tx, access, request, "message");
  if (obstacle === "no_quota") await tellHostOfNoQuota(tx, access);
  announce(tx, access.event.hostId, "replies");
}
