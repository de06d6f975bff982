import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { isAnyOf } from "#server/platform/bulk";
import { type Context, inTransaction } from "#server/platform/context";
import { WAYS, type Way, type WayOrHand } from "#shared/messaging/ways";
import { numbers } from "#shared/schema/numbers";
import { type Message, outbox } from "#shared/schema/outbox";
import { WAITING } from "../pacing/queue-conditions.ts";
import { wakePlanner } from "../ways/channel-settings.ts";
import { platformWays } from "../ways/platform-ways.ts";
import { readWays, waysOpenSoonTo } from "../ways/read-ways.ts";
import { platformWayOf } from "../ways/way-of.ts";
import { lockForRevision } from "./lock-messages.ts";
import { moveManyMessages, recallMessages } from "./move-messages.ts";
import { OPTED_OUT } from "./opt-outs.ts";
import { wakeSenders } from "./queue-messages.ts";
import { STILL_WANTED } from "./still-wanted.ts";

// A message changes its way in its own row, so it is never in two queues and is charged once. It
// loses its number as it does so. That stops the old number from claiming it, and makes that
// number's receipts count for nothing.

/** Moves those of the messages that still wait, and gives them. One that is leaving stays. */
export async function moveWaiting(
  ctx: Context,
  ids: string[],
  to: WayOrHand,
  change: Pick<Message, "movedBecause" | "notBefore">,
): Promise<Pick<Message, "id">[]> {
  const waiting = sql`${isAnyOf(outbox.id, ids)} and (${WAITING} and ${outbox.movable}) is true`;
  const moved = await moveManyMessages(ctx, waiting, { ...requeuedFor(to), ...change });
  for (const hostId of new Set(moved.map((message) => message.hostId))) wakeSenders(ctx, hostId);
  return moved;
}

/** Waits for a number, paused or not. Only a campaign's messages can be sent by hand. */
export const MAY_GO_BY_HAND = sql`${outbox.status} = 'queued' and not ${outbox.byHand}
  and ${outbox.campaignId} is not null`;

/** Waits on the by-hand list, and the host has not opened its chat, so it has certainly not left. */
export const MAY_RETURN = sql`${outbox.status} = 'queued' and ${outbox.byHand}
  and ${outbox.leftAt} is null and not ${OPTED_OUT}`;

/** At the host's request, and due at once. Gives how many moved. */
export async function giveToHost(ctx: Context, ids: string[]): Promise<number> {
  const which = sql`${isAnyOf(outbox.id, ids)} and ${MAY_GO_BY_HAND}`;
  const change = { ...requeuedFor("hand"), movedBecause: null, notBefore: ctx.clock.now() };
  return (await moveManyMessages(ctx, which, change)).length;
}

/** Takes messages off the by-hand list and into a plan. Gives how many moved. */
export async function takeFromHost(
  ctx: Context,
  ids: string[],
  to: Way,
  times: Pick<Message, "notBefore" | "reachBy">,
): Promise<number> {
  const which = sql`${isAnyOf(outbox.id, ids)} and ${MAY_RETURN}`;
  const planned = { byHand: false, movable: true, movedBecause: null, ...times };
  const moved = await moveManyMessages(ctx, which, { ...requeuedFor(to), ...planned });
  for (const hostId of new Set(moved.map((message) => message.hostId))) wakeSenders(ctx, hostId);
  return moved.length;
}

function requeuedFor(to: WayOrHand | null) {
  const way = to === "hand" ? { byHand: true } : { via: to };
  return {
    status: "queued" as const,
    numberId: null,
    leftAt: null,
    reason: null,
    setbacks: 0,
    ...way,
  };
}

/**
 * Call it only for a message that certainly has not arrived. It queues the message for the next
 * way, if it may move and there is one, and says whether it did.
 */
export function fallBack(ctx: Context, which: SQL, because: string): Promise<boolean> {
  const undelivered = inArray(outbox.status, ["queued", "sending", "unknown", "sent"]);
  const movable = sql`(${which}) and (${and(undelivered, eq(outbox.movable, true), STILL_WANTED)}) is true`;
  return inTransaction(ctx, async (tx) => {
    if ((await tx.db.$count(outbox, movable)) === 0) return false;
    await lockForRevision(tx, movable, "queued");
    const [message] = await tx.db.select().from(outbox).where(movable).for("no key update");
    if (!message) return false;
    const next = message.hostId
      ? await nextForGuest(tx, message, message.hostId)
      : await nextForPlatform(tx, message);
    if (!next) return false;
    await recallMessages(tx, eq(outbox.id, message.id), {
      ...requeuedFor(next.to),
      ruledOut: next.ruledOut,
      movedBecause: because,
      notBefore: tx.clock.now(),
    });
    wakeSenders(tx, message.hostId);
    wakePlanner(tx);
    return true;
  });
}

interface Next {
  /** Null leaves it to whichever system number has not been ruled out. */
  to: WayOrHand | null;
  ruledOut: Way[];
}

async function nextForGuest(tx: Context, message: Message, hostId: string): Promise<Next | null> {
  // Only a campaign's messages are checked again on their return, so a pass that has left stays.
  if (!message.via || (!message.campaignId && message.status === "sent")) return null;
  const ruledOut = [...message.ruledOut, message.via];
  const open = waysOpenSoonTo(await readWays(tx, hostId), message);
  const onward = WAYS.slice(WAYS.indexOf(message.via) + 1);
  const to = onward.find((way) => open.includes(way) && !ruledOut.includes(way));
  if (to) return { to, ruledOut };
  return message.campaignId ? { to: "hand", ruledOut } : null;
}

async function nextForPlatform(tx: Context, message: Message): Promise<Next | null> {
  // A code that has been wiped cannot be sent again.
  if (!message.numberId || !(message.text || message.sealed)) return null;
  const tried = await tx.db.select().from(numbers).where(eq(numbers.id, message.numberId));
  const ruledOut = [...message.ruledOut, ...tried.map(platformWayOf)];
  const open = await platformWays(tx, message.phone);
  return open.some((way) => !ruledOut.includes(way)) ? { to: null, ruledOut } : null;
}
