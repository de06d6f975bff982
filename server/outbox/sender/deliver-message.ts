import { sql } from "drizzle-orm";
import { MINUTE, SECOND } from "../../../shared/dates.ts";
import { type Message, outbox } from "../../../shared/schema/outbox.ts";
import type { Context } from "../../platform/context.ts";
import type { OutgoingMedia, OutgoingMessage, SendResult } from "../../whatsapp/channel.ts";
import type { Line } from "../../whatsapp/manager/line.ts";
import { between, insist, rest, within } from "../../whatsapp/waiting.ts";
import { isPaced } from "../allowance.ts";
import { cancelMessages } from "../cancel-messages.ts";
import { FIRST_BULK } from "../priorities.ts";
import { recordFailure } from "../record-failure.ts";
import { claimMessage, countMessage } from "./claim-message.ts";
import { putOff } from "./put-off.ts";
import { recordResult } from "./record-result.ts";
import type { Reserved } from "./reserve-message.ts";
import type { Standing } from "./standing.ts";

const QUESTION_MS = 15 * SECOND;
const SEND_MS = 2 * MINUTE;

export type LoadAttachment = (ctx: Context, message: Message) => Promise<OutgoingMedia | undefined>;

/** `skipped` says nothing about the number's health: a wrong phone is not its fault. */
export type Verdict = "sent" | "failed" | "skipped";

/** Takes one reserved message through to its result. */
export async function deliverMessage(
  ctx: Context,
  line: Line,
  standing: Standing,
  reserved: Reserved,
  loadAttachment: LoadAttachment,
): Promise<Verdict> {
  const { connection } = line;
  if (reserved.optedOut) {
    await cancelMessages(ctx, [reserved.id], "opted_out");
    return "skipped";
  }
  if (!(await isReachable(line, reserved))) {
    const unchanged = sql`${outbox.id} = ${reserved.id} and ${outbox.phone} = ${reserved.phone}
      and ${outbox.status} = 'queued' and not ${outbox.byHand}`;
    await recordFailure(ctx, unchanged, "not_on_whatsapp");
    // Looking up phones in a burst draws WhatsApp's eye as much as writing to them does.
    await countMessage(ctx, standing, reserved, 0);
    return "skipped";
  }
  await showTyping(line, standing, reserved);

  let media: OutgoingMedia | undefined;
  try {
    media = reserved.attachment ? await within(MINUTE, loadAttachment(ctx, reserved)) : undefined;
  } catch (err) {
    ctx.log.error({ err, messageId: reserved.id }, "an attachment could not be loaded");
    return setBack(ctx, reserved);
  }

  if (line.closing.aborted) return "skipped";
  const message = await claimMessage(ctx, line, standing, reserved);
  if (!message) return "skipped";
  const result: SendResult = line.held()
    ? await within(SEND_MS, connection.send(toOutgoing(ctx, message, media))).catch(() => ({
        outcome: "unknown",
      }))
    : { outcome: "retry", afterMs: 0 };
  await insist(() => recordResult(ctx, standing, message, result));

  if (result.outcome === "sent") return "sent";
  const guestsOwn = result.outcome === "failed" && result.reason !== "rejected";
  // The official channel asks for a retry to keep within Meta's limits, which is no fault.
  const throttled = result.outcome === "retry" && !isPaced(standing.number);
  if (guestsOwn || throttled || line.closing.aborted) return "skipped";
  return result.outcome === "retry" ? setBack(ctx, message) : "failed";
}

/** A message counts against the number once, or a single bad one would stop all the others. */
async function setBack(ctx: Context, message: Message): Promise<Verdict> {
  await putOff(ctx, message);
  return message.setbacks === 0 ? "failed" : "skipped";
}

/** A phone that has just written is on WhatsApp, and one that cannot be looked up is tried. */
async function isReachable({ connection }: Line, { kind, phone }: Message): Promise<boolean> {
  if (kind === "answer") return true;
  return (await within(QUESTION_MS, connection.isOnWhatsApp(phone)).catch(() => true)) !== false;
}

async function showTyping(line: Line, standing: Standing, message: Message): Promise<void> {
  if (!isPaced(standing.number) || line.closing.aborted) return;
  await within(QUESTION_MS, line.connection.showTyping(message.phone)).catch(() => {});
  const typingMs = message.priority < FIRST_BULK ? between(700, 1500) : between(1500, 3000);
  // With gaps of under a second there is no person to resemble.
  if (standing.limits.minGapSeconds >= 1) await rest(typingMs, line.closing);
}

function toOutgoing(ctx: Context, message: Message, media?: OutgoingMedia): OutgoingMessage {
  const { wireId, phone, kind, language, sealed, location } = message;
  const { text, fields }: Pick<Message, "text" | "fields"> = sealed
    ? JSON.parse(ctx.secrets.open("outbox", sealed))
    : message;
  const secret = sealed !== null;
  return {
    id: wireId,
    outboxId: message.id,
    phone,
    kind,
    language,
    text,
    fields,
    secret,
    media,
    location: location ?? undefined,
  };
}
