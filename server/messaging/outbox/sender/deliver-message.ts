import { type SQL, sql } from "drizzle-orm";
import type { OutgoingMedia, OutgoingMessage, SendResult } from "#server/messaging/manager/channel";
import type { OpenNumber } from "#server/messaging/manager/open-number";
import type { Context } from "#server/platform/context";
import { between, retry, sleep, within } from "#server/platform/waiting";
import { MINUTE, SECOND } from "#shared/basics/dates";
import { isolatePhones } from "#shared/basics/isolate-phones";
import { CAPABILITIES } from "#shared/messaging/channels";
import { type Message, outbox } from "#shared/schema/outbox";
import { cancelMessages } from "../messages/cancel-messages.ts";
import { recordFailure } from "../messages/record-failure.ts";
import { isPaced } from "../pacing/number-capacity.ts";
import { FIRST_BULK } from "../pacing/priorities.ts";
import { costOf } from "../ways/spending.ts";
import { claimMessage, updatePacing } from "./claim-message.ts";
import { meetsDailyCap, recordResult } from "./record-result.ts";
import type { Reserved } from "./reserve-message.ts";
import { retryLater } from "./retry-later.ts";
import type { SenderState } from "./sender-state.ts";

const LOOKUP_TIMEOUT_MS = 15 * SECOND;
const SEND_TIMEOUT_MS = 2 * MINUTE;

export type LoadAttachment = (ctx: Context, message: Message) => Promise<OutgoingMedia | undefined>;

/** `skipped` says nothing about the number's health: a wrong phone is not its fault. */
export type DeliveryOutcome = "sent" | "failed" | "skipped" | "daily_cap" | "spending_ceiling";

/** Checks, claims and sends one reserved message, and records the result. */
export async function deliverMessage(
  ctx: Context,
  openNumber: OpenNumber,
  state: SenderState,
  reserved: Reserved,
  loadAttachment: LoadAttachment,
): Promise<DeliveryOutcome> {
  const { connection } = openNumber;
  if (reserved.optedOut) {
    await cancelMessages(ctx, [reserved.id], "opted_out");
    return "skipped";
  }
  if (!(await isReachable(openNumber, reserved))) {
    await recordFailure(ctx, stillReserved(reserved, state), "not_on_whatsapp");
    // Start a gap anyway: a burst of look-ups risks a ban as much as a burst of messages.
    await updatePacing(ctx, state, reserved, 0);
    return "skipped";
  }
  await showTyping(openNumber, state, reserved);

  let media: OutgoingMedia | undefined;
  try {
    const isAttached = reserved.attachment && CAPABILITIES[state.number.channel].carriesPictures;
    media = isAttached ? await within(MINUTE, loadAttachment(ctx, reserved)) : undefined;
  } catch (err) {
    ctx.log.error({ err, messageId: reserved.id }, "an attachment could not be loaded");
    return handleSetback(ctx, reserved);
  }

  if (openNumber.closing.aborted) return "skipped";
  const cost = costOf(state.settings, state.number, () => toOutgoing(ctx, reserved));
  const message = await claimMessage(ctx, openNumber, state, reserved, cost);
  if (!message) return "skipped";
  if (message === "spending_ceiling") {
    // A host's message waits for tomorrow. The platform's would hold up the sign-in codes behind it.
    if (!reserved.hostId) await recordFailure(ctx, stillReserved(reserved, state), message);
    return message;
  }
  const result: SendResult = openNumber.held()
    ? await within(SEND_TIMEOUT_MS, connection.send(toOutgoing(ctx, message, media))).catch(() => ({
        outcome: "unknown",
      }))
    : { outcome: "retry", afterMs: 0 };
  await retry(() => recordResult(ctx, state, message, result));

  if (result.outcome === "sent") return "sent";
  if (meetsDailyCap(message, result)) return "daily_cap";
  if (result.outcome === "deferred") return "skipped";
  const causedByRecipient = result.outcome === "failed" && result.reason !== "rejected";
  // An unpaced channel asks for a retry to stay within its provider's limits. That is no fault.
  const throttled = result.outcome === "retry" && !isPaced(state.number);
  if (causedByRecipient || throttled || openNumber.closing.aborted) return "skipped";
  return result.outcome === "retry" ? handleSetback(ctx, message) : "failed";
}

function stillReserved({ id, phone }: Message, { number }: SenderState): SQL {
  return sql`${outbox.id} = ${id} and ${outbox.phone} = ${phone}
    and ${outbox.status} = 'queued' and not ${outbox.byHand} and ${outbox.numberId} = ${number.id}`;
}

/** Only a message's first setback counts as a failure, or one bad message would pause the number. */
async function handleSetback(ctx: Context, message: Message): Promise<DeliveryOutcome> {
  await retryLater(ctx, message);
  return message.setbacks === 0 ? "failed" : "skipped";
}

/** To a channel, an invitation that its guest asked for is an answer, which needs no template. */
function kindOnWire({ kind, askedOn }: Message): Message["kind"] {
  return askedOn ? "answer" : kind;
}

/** An answer needs no look-up, since its phone has just written. A failed look-up counts as yes. */
async function isReachable({ connection }: OpenNumber, message: Message): Promise<boolean> {
  const { phone } = message;
  if (kindOnWire(message) === "answer") return true;
  return (
    (await within(LOOKUP_TIMEOUT_MS, connection.isOnWhatsApp(phone)).catch(() => true)) !== false
  );
}

async function showTyping(
  openNumber: OpenNumber,
  state: SenderState,
  message: Message,
): Promise<void> {
  if (!isPaced(state.number) || openNumber.closing.aborted) return;
  await within(LOOKUP_TIMEOUT_MS, openNumber.connection.showTyping(message.phone)).catch(() => {});
  const typingMs = message.priority < FIRST_BULK ? between(700, 1500) : between(1500, 3000);
  // Skip the typing delay when pacing is off.
  if (state.limits.minGapSeconds >= 1) await sleep(typingMs, openNumber.closing);
}

function toOutgoing(ctx: Context, message: Message, media?: OutgoingMedia): OutgoingMessage {
  const { wireId, phone, language, sealed, location } = message;
  const { text, fields }: Pick<Message, "text" | "fields"> = sealed
    ? JSON.parse(ctx.secrets.open("outbox", sealed))
    : message;
  const secret = sealed !== null;
  return {
    id: wireId,
    outboxId: message.id,
    phone,
    kind: kindOnWire(message),
    language,
    text: isolatePhones(text),
    fields: Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, value && isolatePhones(value)]),
    ),
    secret,
    media,
    location: location ?? undefined,
  };
}
