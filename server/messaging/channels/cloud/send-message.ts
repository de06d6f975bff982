import type { LRUCache } from "lru-cache";
import { Location } from "whatsapp-api-js/messages";
import type { ClientMessage } from "whatsapp-api-js/types";
import type { OutgoingMedia, OutgoingMessage, SendResult } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { messageOf } from "#server/platform/errors";
import { HOUR } from "#shared/basics/dates";
import type { MessageKind } from "#shared/basics/domain";
import { CLOUD_TEMPLATES } from "#shared/messaging/cloud-templates";
import type { CloudAccount } from "./account.ts";
import { composeFreeForm, composeTemplate } from "./compose.ts";
import { closeWindow, countReached, readContactState } from "./contacts.ts";
import { timeUntilRoom } from "./daily-cap.ts";
import { MEDIA_REFUSED, resultOfCode, WINDOW_CLOSED } from "./error-codes.ts";
import { type Graph, type GraphAnswer, openGraph } from "./graph.ts";
import { pairIds } from "./message-ids.ts";
import { fillTemplate } from "./templates.ts";

/** Meta's ids for media that it already holds, by number and `cacheKey`. */
export type Uploads = LRUCache<string, string>;

/** Sent as free text within the 24-hour window. Other kinds always use their template. */
const FREE_IN_WINDOW: MessageKind[] = ["answer", "custom", "notice", "pass"];
export const RETRY_MS = 15_000;

/** Throws only before the message is handed to Meta. A lost response is `unknown`, never resent. */
export async function sendMessage(
  ctx: Context,
  account: CloudAccount,
  message: OutgoingMessage,
  uploads: Uploads,
): Promise<SendResult> {
  const { id, phone, kind, location } = message;
  const { inWindow, counted } = await readContactState(ctx, phone);
  const free = inWindow && FREE_IN_WINDOW.includes(kind);
  const template = free ? null : fillTemplate(message);
  if (!free && !template) return { outcome: "failed", reason: "window_closed" };
  const wait = inWindow || counted ? 0 : await timeUntilRoom(ctx, account, kind);
  // No later than in an hour, in case the admin has raised the cap by then.
  if (wait > 0) return { outcome: "retry", afterMs: Math.min(wait, HOUR), detail: "daily_cap" };

  const graph = openGraph(ctx.config, account);
  const media = !template || CLOUD_TEMPLATES[template.key].header ? message.media : undefined;
  const cacheKey = media?.cacheKey && `${account.numberId}:${media.cacheKey}`;
  let mediaId = cacheKey && uploads.get(cacheKey);
  if (media && !mediaId) {
    const uploaded = await upload(graph, media);
    if (uploaded.kind !== "done") return resultOf(uploaded);
    mediaId = uploaded.value;
    if (cacheKey) uploads.set(cacheKey, mediaId);
  }

  let content: ClientMessage;
  try {
    content = template
      ? composeTemplate(account, message, template, mediaId)
      : composeFreeForm(message, mediaId);
  } catch (error) {
    // The library refuses what is longer than Meta allows.
    return { outcome: "failed", reason: "rejected", detail: messageOf(error) };
  }
  const answer = await graph.send(phone, content, id);

  if (answer.kind === "refused" && answer.code === MEDIA_REFUSED && cacheKey) {
    uploads.delete(cacheKey);
  }
  if (answer.kind === "refused" && answer.code === WINDOW_CLOSED && free) {
    await closeWindow(ctx, phone);
    return sendMessage(ctx, account, message, uploads);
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
  return resultOf(answer);
}

/** An upload reaches nobody, so one whose answer was lost can safely be made again. */
async function upload(graph: Graph, media: OutgoingMedia): Promise<GraphAnswer> {
  const answer = await graph.upload(await media.load(), media);
  return answer.kind === "lost" ? { ...answer, kind: "unreachable" } : answer;
}

function resultOf(answer: GraphAnswer): SendResult {
  switch (answer.kind) {
    case "done":
      return { outcome: "sent" };
    case "lost":
      return { outcome: "unknown" };
    case "unreachable":
      return { outcome: "retry", afterMs: RETRY_MS, detail: answer.detail };
    case "refused":
      return resultOfCode(answer.code);
  }
}
