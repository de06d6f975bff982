import { randomUUID } from "node:crypto";
import { chargeInvitations } from "#server/ledger/quota/invitation-charges";
import type { Location, MessageFields } from "#server/messaging/manager/channel";
import { idsOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { announce, wake } from "#server/platform/live";
import { inReportedPieces } from "#server/platform/pieces";
import type { Language, MessageKind } from "#shared/basics/domain";
import type { Way } from "#shared/messaging/ways";
import type { Message } from "#shared/schema/outbox";
import { PRIORITIES } from "../pacing/priorities.ts";
import { useAllowance } from "./allowances.ts";
import { assignSenders } from "./assign-senders.ts";
import { insertMessages, type NewMessage } from "./insert-messages.ts";
import { markGuestsQueued } from "./move-messages.ts";
import { type Addressee, storeAddressees } from "./share-messages.ts";
import { newWireId } from "./wire-id.ts";

export interface Draft {
  kind: MessageKind;
  phone: string;
  text: string;
  language?: Language;
  fields?: MessageFields;
  /** The text holds a sign-in code: it waits encrypted and is wiped afterwards. */
  secret?: boolean;
  /** Pace it like a reminder, whatever its kind. For many messages that nobody is waiting for. */
  bulk?: boolean;
  eventId?: string;
  guestId?: string;
  /** Everyone whom it speaks to, when guests share the phone. `guestId` is the first. */
  addressees?: Addressee[];
  campaignId?: string;
  numberId?: string;
  byHand?: boolean;
  /** An invitation's part of a plan. A later message follows its guest's invitation by itself. */
  via?: Way | null;
  movable?: boolean;
  reachBy?: Date | null;
  /** For a message of the platform's that a stranger can cause. A host's always keep to it. */
  keepsToCeiling?: boolean;
  held?: boolean;
  attachment?: Message["attachment"];
  location?: Location;
  onceKey?: string;
  /** An invitation that repeats one whose charge stands. It is neither charged nor refunded. */
  alreadyPaid?: boolean;
  notBefore?: Date;
  expiresAt?: Date | null;
}

/** The bus topic that wakes whoever can send for this host, or for the platform. */
export function outboxTopic(hostId: string | null): string {
  return `outbox:${hostId ?? "system"}`;
}

/** The bus topic of the system numbers that are open to hosts. */
export const SHARED_NUMBERS_TOPIC = "outbox:shared";

/** Call it after any change that may let one of this host's messages leave. */
export function wakeSenders(ctx: Context, hostId: string | null): void {
  wake(ctx, outboxTopic(hostId));
  if (hostId) wake(ctx, SHARED_NUMBERS_TOPIC);
}

/**
 * Queues a host's messages, or the platform's own when `hostId` is null, and gives the ids of those
 * whose `onceKey` was new. Invitations are charged here: on too little quota it throws 402.
 * `hostId` is the event's host even for a co-host's guest, whose message is given to the co-host to
 * send and counted against their allowance.
 */
export function queueMessages(
  ctx: Context,
  hostId: string | null,
  drafts: Draft[],
): Promise<string[]> {
  return queueForEach(ctx, hostId, drafts, (draft) => draft);
}

/** `queueMessages` for a long list. Each draft is written only when its piece is stored. */
export async function queueForEach<Item>(
  ctx: Context,
  hostId: string | null,
  items: Item[],
  draftFor: (item: Item) => Draft,
): Promise<string[]> {
  if (items.length === 0) return [];
  return inTransaction(ctx, async (tx) => {
    const stored: Stored[] = [];
    for await (const piece of inReportedPieces(tx, "queueing", items)) {
      stored.push(...(await storeDrafts(tx, hostId, piece.map(draftFor))));
    }
    if (stored.length === 0) return [];

    // Charged together, so that a refusal says how much the whole send is short of.
    const invitations = stored.filter(({ kind }) => kind === "invitation");
    if (hostId && invitations.length > 0) {
      const unpaid = invitations.filter(({ alreadyPaid }) => !alreadyPaid);
      await useAllowances(tx, hostId, unpaid);
      await chargeInvitations(tx, hostId, idsOf(unpaid));
      await markGuestsQueued(tx, idsOf(invitations));
    }
    for (const accountId of new Set([hostId, ...stored.map((row) => row.hostId ?? null)])) {
      wakeSenders(tx, accountId);
      announce(tx, accountId, "messages");
      if (accountId && invitations.length > 0) announce(tx, accountId, "guests");
    }
    return idsOf(stored);
  });
}

/** All that is kept of a message until its send is charged. */
type Stored = Pick<NewMessage, "id" | "kind" | "hostId" | "payerId" | "eventId"> &
  Pick<Draft, "alreadyPaid">;

/** Gives those whose `onceKey` was new. */
async function storeDrafts(tx: Context, hostId: string | null, drafts: Draft[]): Promise<Stored[]> {
  const wanted = drafts.map((draft) => toRow(tx, hostId, draft));
  if (hostId) await assignSenders(tx, hostId, wanted);
  const rows = await insertMessages(tx, wanted);
  await storeAddressees(tx, sharedAmong(rows, wanted, drafts));
  const inserted = new Set(idsOf(rows));
  return wanted.flatMap(({ id, kind, hostId, payerId, eventId }, at) =>
    inserted.has(id)
      ? { id, kind, hostId, payerId, eventId, alreadyPaid: drafts[at]?.alreadyPaid }
      : [],
  );
}

async function useAllowances(tx: Context, hostId: string, charged: Stored[]): Promise<void> {
  const ofCohosts = charged.filter(({ payerId }) => payerId);
  for (const [inviterId, own] of Map.groupBy(ofCohosts, (row) => row.hostId)) {
    const eventId = own[0]?.eventId;
    if (inviterId && eventId) await useAllowance(tx, { hostId, inviterId, eventId }, idsOf(own));
  }
}

/** The inserted messages that speak to several guests. */
function sharedAmong(
  inserted: { id: string }[],
  wanted: { id?: string }[],
  drafts: Draft[],
): { id: string; addressees: Addressee[] }[] {
  const byId = new Map(drafts.map(({ addressees }, at) => [wanted[at]?.id, addressees]));
  return inserted.flatMap(({ id }) => {
    const addressees = byId.get(id);
    return addressees ? { id, addressees } : [];
  });
}

function toRow(ctx: Context, hostId: string | null, draft: Draft): NewMessage {
  const now = ctx.clock.now();
  const { text, fields = {} } = draft;
  return {
    id: randomUUID(),
    wireId: newWireId(),
    onceKey: draft.onceKey,
    kind: draft.kind,
    priority: PRIORITIES[draft.bulk ? "reminder" : draft.kind],
    hostId,
    payerId: null,
    eventId: draft.eventId,
    guestId: draft.guestId,
    campaignId: draft.campaignId,
    numberId: draft.numberId,
    byHand: draft.byHand ?? false,
    via: draft.via,
    // The platform's own messages fall back from channel to channel, unless they name a number.
    movable: draft.movable ?? (!hostId && !draft.numberId),
    reachBy: draft.reachBy,
    keepsToCeiling: draft.keepsToCeiling ?? false,
    held: draft.held ?? false,
    phone: draft.phone,
    language: draft.language ?? "ar",
    ...(draft.secret
      ? {
          text: "",
          fields: {},
          sealed: ctx.secrets.seal("outbox", JSON.stringify({ text, fields })),
        }
      : { text, fields, sealed: null }),
    attachment: draft.attachment,
    location: draft.location,
    status: "queued",
    notBefore: draft.notBefore ?? now,
    setbacks: 0,
    expiresAt: draft.expiresAt,
    createdAt: now,
  };
}
