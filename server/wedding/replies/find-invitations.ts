import { and, desc, eq, inArray, isNull, or, type Placeholder, type SQL, sql } from "drizzle-orm";
import type { HeardOn } from "#server/messaging/manager/signals";
import { isFor } from "#server/messaging/outbox/messages/addressees";
import { OPTED_OUT } from "#server/messaging/outbox/messages/opt-outs";
import type { Context } from "#server/platform/context";
import { type Database, prepared } from "#server/platform/database";
import {
  eventForGuest,
  GUEST_SENDER,
  SECTION_OF_GUEST,
} from "#server/wedding/events/event-for-guest";
import { SENT_STATUSES } from "#shared/basics/domain";
import { type Event, events } from "#shared/schema/events";
import { type Guest, guests } from "#shared/schema/guests";
import { numbers } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import type { Chat } from "#shared/schema/replies";
import { sections } from "#shared/schema/sections";

/** A guest to whom this number has written. */
export interface Invitation {
  event: Event;
  guest: Guest;
  /** Our latest message. For an answer or a pass, this is when it was queued, not when it left. */
  writtenAt: Date;
  /** Our latest message that asks for an answer. */
  promptedAt: Date | null;
  /** They have asked this host to stop, so their RSVP is recorded but never answered. */
  optedOut: boolean;
  /** A message to them spoke to others on the phone too. */
  sharesMessages: boolean;
}

/** A number, or the placeholders of one. */
interface Sender {
  id: string | Placeholder;
  hostId: string | Placeholder | null;
}

/** Messages that may have left this number: a guest can answer one that was never acknowledged. */
function sentFrom(number: Sender): SQL | undefined {
  // A phone that is linked again has a new row, while its guests still see the same chat.
  const samePhone = sql`${numbers.phoneHash} = (select phone_hash from numbers where id = ${number.id})`;
  const fromEarlierLink =
    number.hostId === null
      ? and(samePhone, isNull(numbers.hostId))
      : and(eq(outbox.hostId, number.hostId), or(samePhone, isNull(numbers.id)));
  return and(
    inArray(outbox.status, ["sending", "unknown", ...SENT_STATUSES]),
    eq(outbox.byHand, false),
    or(eq(outbox.numberId, number.id), fromEarlierLink),
    // A co-host who has gone has handed their messages over, and their chats are read no longer.
    number.hostId === null ? undefined : eq(outbox.hostId, number.hostId),
  );
}

function selectInvitations(db: Database, hostId: Sender["hostId"]) {
  const number = { id: sql.placeholder("id"), hostId };
  const leftAt = sql`coalesce(${outbox.leftAt}, ${outbox.createdAt})`;
  const writtenAt = sql`max(case when ${outbox.kind} in ('answer', 'pass') then ${outbox.createdAt} else ${leftAt} end)`;
  const promptedAt = sql`max(${leftAt}) filter (where ${outbox.kind} in ('invitation', 'nudge', 'reminder'))`;
  return db
    .select({
      event: { ...eventForGuest, sender: GUEST_SENDER },
      guest: guests,
      writtenAt: writtenAt.mapWith(outbox.createdAt),
      promptedAt: promptedAt.mapWith(outbox.createdAt),
      sharesMessages: sql<boolean>`exists (select from shared_messages where guest_id = guests.id)`,
      optedOut: sql<boolean>`bool_or(${OPTED_OUT})`,
    })
    .from(guests)
    .innerJoin(events, eq(events.id, guests.eventId))
    .leftJoin(sections, SECTION_OF_GUEST)
    .innerJoin(outbox, and(isFor(guests.id), eq(outbox.phone, guests.phone)))
    .leftJoin(numbers, eq(numbers.id, outbox.numberId))
    .where(and(eq(guests.phone, sql.placeholder("phone")), sentFrom(number)))
    .groupBy(guests.id, events.id, sections.id)
    .orderBy(desc(writtenAt));
}

const onOwnNumber = prepared((db) =>
  selectInvitations(db, sql.placeholder("hostId")).prepare("invitations_on_own_number"),
);
const onSystemNumber = prepared((db) =>
  selectInvitations(db, null).prepare("invitations_on_system_number"),
);

/** Empty for a stranger. The latest written to comes first. */
export function findInvitations(
  ctx: Context,
  { id, hostId }: HeardOn,
  phone: string,
): Promise<Invitation[]> {
  return (hostId ? onOwnNumber : onSystemNumber)(ctx.db).execute({ id, hostId, phone });
}

/** The message with this id, if it is one that we sent from this number. */
export async function findOwnMessage(
  ctx: Context,
  number: HeardOn,
  wireId: string,
): Promise<Pick<Message, "phone" | "guestId" | "kind"> | undefined> {
  const [message] = await ctx.db
    .select({ phone: outbox.phone, guestId: outbox.guestId, kind: outbox.kind })
    .from(outbox)
    .leftJoin(numbers, eq(numbers.id, outbox.numberId))
    .where(and(eq(outbox.wireId, wireId), sentFrom(number)));
  return message;
}

/** The owner has written in this chat since we last did, so the conversation is theirs. */
export function ownerHasTakenOver({ ownerTypedAt }: Chat, invitations: Invitation[]): boolean {
  return ownerTypedAt !== null && invitations.every(({ writtenAt }) => writtenAt <= ownerTypedAt);
}
