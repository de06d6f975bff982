import type { LRUCache } from "lru-cache";
import { Location } from "whatsapp-api-js/messages";
import type { ClientMessage } from "whatsapp-api-js/types";
import type { OutgoingMedia, OutgoingMessage, SendResult } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import { HOUR } from "#shared/basics/dates";
import type { MessageKind } from "#shared/basics/domain";
import type { CloudAccount } from "./account.ts";
import { type Approvals, isUsable, readApprovals } from "./approvals.ts";
import { type Choice, chooseEdition } from "./choose-edition.ts";
import { composeFreeForm, composeTemplate } from "./compose.ts";
import { closeWindow, countReached, readContactState } from "./contacts.ts";
import { isUrgent, timeUntilRoom } from "./daily-cap.ts";
import { currentEdition, type Edition } from "./editions.ts";
import { HOLD_MS, MEDIA_REFUSED, resultOfCode, WINDOW_CLOSED } from "./error-codes.ts";
import { type Graph, openGraph } from "./graph.ts";
import type { GraphAnswer } from "./graph-answer.ts";
import { holdAccount, holdTemplate } from "./holds.ts";
import { pairIds } from "./message-ids.ts";

/** Meta's ids for media that it already holds, by number and `cacheKey`. */
export type Uploads = LRUCache<string, string>;

/** Sent as free text within the 24-hour window. Other kinds always use their template. */
export const FREE_IN_WINDOW: MessageKind[] = ["answer", "custom", "notice", "pass"];
export const RETRY_MS = 15_000;

export const RESULT_OF_OBSTACLE: Record<NonNullable<Choice["obstacle"]>, SendResult> = {
  no_template: { outcome: "failed", reason: "window_closed" },
  country_blocked: { outcome: "failed", reason: "country_blocked" },
  template_held: { outcome: "deferred", deferral: { cause: "template_held", afterMs: HOLD_MS } },
};

/** Throws only before Meta has taken the message. A lost response is `unknown`, never resent. */
export async function sendMessage(
  ctx: Context,
  account: CloudAccount,
  message: OutgoingMessage,
  uploads: Uploads,
): Promise<SendResult> {
  const { id, phone, kind, location } = message;
  const now = ctx.clock.now();
  const { inWindow, counted } = await readContactState(ctx, phone);
  const approvals = await readApprovals(ctx, account.numberId);
  const free = inWindow && FREE_IN_WINDOW.includes(kind);
  const choice = free ? undefined : chooseEdition(account, approvals, message, now);
  if (choice?.obstacle) return RESULT_OF_OBSTACLE[choice.obstacle];
  const edition = choice?.edition;

  const limitedMs = inWindow || isUrgent(kind) ? 0 : approvals.limitedUntil - now.getTime();
  if (limitedMs > 0) {
    return { outcome: "deferred", deferral: { cause: "account_limit", afterMs: limitedMs } };
  }
  const wait = inWindow || counted ? 0 : await timeUntilRoom(ctx, account, kind);
  // No later than in an hour, in case the cap has been raised by then.
  if (wait > 0) return { outcome: "retry", afterMs: Math.min(wait, HOUR), detail: "daily_cap" };

  const graph = openGraph(ctx.config, account);
  const media = !edition || edition.header ? message.media : undefined;
  const cacheKey = media?.cacheKey && `${account.numberId}:${media.cacheKey}`;
  let mediaId = cacheKey && uploads.get(cacheKey);
  if (media && !mediaId) {
    const uploaded = await upload(graph, media);
    if (uploaded.kind !== "done") return resultOf(uploaded, phone);
    mediaId = uploaded.value;
    if (cacheKey) uploads.set(cacheKey, mediaId);
  }

  let content: ClientMessage;
  try {
    content = edition
      ? composeTemplate(edition, message, mediaId)
      : composeFreeForm(message, mediaId);
  } catch (error) {
    // The library refuses what is longer than Meta allows.
    return { outcome: "failed", reason: "rejected", detail: messageOf(error) };
  }
  const answer = await graph.send(phone, content, id);

  if (answer.kind === "refused") {
    if (answer.code === MEDIA_REFUSED && cacheKey) uploads.delete(cacheKey);
    const hasOtherWay = await learnFromRefusal(ctx, account, phone, edition, answer.code);
    if (hasOtherWay) return sendMessage(ctx, account, message, uploads);
  }
  if (answer.kind === "done" || answer.kind === "lost") {
    await Promise.all([
      answer.kind === "done" && pairIds(ctx, answer.value, id),
      !inWindow && countReached(ctx, phone),
    ]).catch((err) => ctx.log.warn({ err }, "a Cloud API message left unrecorded"));
  }
  if (answer.kind === "done" && location && inWindow) {
    await graph.send(phone, new Location(location.longitude, location.latitude, location.name));
  }
  if (answer.kind === "done" && kind === "welcome" && edition?.key === "code") {
    await sendGreeting(ctx, account, approvals, message);
  }
  return resultOf(answer, phone);
}

/** Records what a refusal says of other messages. True when this one may now go in another form. */
async function learnFromRefusal(
  ctx: Context,
  { numberId }: CloudAccount,
  phone: string,
  edition: Edition | undefined,
  code: number,
): Promise<boolean> {
  if (!edition && code === WINDOW_CLOSED) {
    await closeWindow(ctx, phone);
    return true;
  }
  const result = resultOfCode(code, phone);
  const cause = result.outcome === "deferred" && result.deferral.cause;
  if (cause === "account_limit") await holdAccount(ctx, numberId);
  if (cause !== "template_held" || !edition) return false;
  await holdTemplate(ctx, numberId, edition, code);
  return true;
}

/** Follows a new account's code with where to use it. The code has left, so this must not throw. */
async function sendGreeting(
  ctx: Context,
  account: CloudAccount,
  approvals: Approvals,
  message: OutgoingMessage,
): Promise<void> {
  const greeting = currentEdition(account, "welcome", message.language);
  if (!isUsable(approvals, greeting, ctx.clock.now())) return;
  try {
    await openGraph(ctx.config, account).send(message.phone, composeTemplate(greeting, message));
  } catch (err) {
    ctx.log.warn({ err }, "a welcome's greeting could not be written");
  }
}

/** An upload reaches nobody, so one whose answer was lost can safely be made again. */
async function upload(graph: Graph, media: OutgoingMedia): Promise<GraphAnswer> {
  const answer = await graph.upload(await media.load(), media);
  return answer.kind === "lost" ? { ...answer, kind: "unreachable" } : answer;
}

function resultOf(answer: GraphAnswer, phone: string): SendResult {
  switch (answer.kind) {
    case "done":
      return { outcome: "sent" };
    case "lost":
      return { outcome: "unknown" };
    case "unreachable":
      return { outcome: "retry", afterMs: RETRY_MS, detail: answer.detail };
    case "refused":
      return resultOfCode(answer.code, phone);
  }
}
