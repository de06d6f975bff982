import { randomInt } from "node:crypto";
import { and, eq, isNotNull } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, invalidField } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { requireSendableTo } from "#server/wedding/campaigns/compose/require-sendable";
import { accessEvent, type EventAccess } from "#server/wedding/events/access-event";
import type { OpenLinkChange, OpenLinkView } from "#shared/routes/open-link";
import { linkRequests, type OpenLink, openLinks } from "#shared/schema/open-link";
import { CODE_ALPHABET, CODE_LENGTH, requestText } from "#shared/wedding/open-link";
import { answeringNumbers } from "./answering-numbers.ts";

function newCode(): string {
  const pick = (): string => CODE_ALPHABET.charAt(randomInt(CODE_ALPHABET.length));
  return Array.from({ length: CODE_LENGTH }, pick).join("");
}

async function findLink(ctx: Context, eventId: string): Promise<OpenLink | undefined> {
  const [link] = await ctx.db.select().from(openLinks).where(eq(openLinks.eventId, eventId));
  return link;
}

async function viewLink(ctx: Context, access: EventAccess): Promise<OpenLinkView> {
  const eventId = access.event.id;
  const link = await findLink(ctx, eventId);
  const numbers = await answeringNumbers(ctx, access);
  const wasAnswered = and(eq(linkRequests.eventId, eventId), isNotNull(linkRequests.answeredAt));
  const state = {
    numberWorks: numbers.some(({ phone }) => phone === link?.phone),
    choices: numbers.map(({ phone, hostId }) => ({ phone, official: hostId === null })),
    answered: await ctx.db.$count(linkRequests, wasAnswered),
  };
  if (!link?.enabled) return { ...state, enabled: false, url: null, phone: null, text: null };
  const text = requestText(link.code);
  const url = `https://wa.me/${link.phone.slice(1)}?text=${encodeURIComponent(text)}`;
  return { ...state, enabled: true, url, phone: link.phone, text };
}

export async function getOpenLink(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<OpenLinkView> {
  return viewLink(ctx, await accessEvent(ctx, actorId, eventId));
}

/** A link keeps its number while that works, since it may have been shared already. */
async function choosePhone(ctx: Context, access: EventAccess, wanted?: string): Promise<string> {
  const phones = (await answeringNumbers(ctx, access)).map(({ phone }) => phone);
  if (wanted !== undefined && !phones.includes(wanted)) {
    throw invalidField("phone", "number_unavailable", "هذا الرقم ليس من الأرقام المتاحة لك الآن.");
  }
  const present = (await findLink(ctx, access.event.id))?.phone;
  const chosen = wanted ?? phones.find((phone) => phone === present) ?? phones[0];
  if (chosen) return chosen;
  throw new AppError(409, "no_number", "يلزم ربط رقم واتساب أولًا، ليستقبل رسائل المدعوين.");
}

export function setOpenLink(
  ctx: Context,
  actorId: string,
  eventId: string,
  { enabled, phone: wanted }: OpenLinkChange,
): Promise<OpenLinkView> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    if (enabled) {
      await requireSendableTo(tx, access.event, []);
      const phone = await choosePhone(tx, access, wanted);
      await tx.db
        .insert(openLinks)
        .values({ eventId, code: newCode(), phone, enabled })
        .onConflictDoUpdate({ target: openLinks.eventId, set: { phone, enabled } });
    } else {
      await tx.db.update(openLinks).set({ enabled }).where(eq(openLinks.eventId, eventId));
    }
    announce(tx, access.event.hostId, "replies");
    return viewLink(tx, access);
  });
}

/** Whoever already waits goes on waiting. */
export function renewOpenLink(
  ctx: Context,
  actorId: string,
  eventId: string,
): Promise<OpenLinkView> {
  return inTransaction(ctx, async (tx) => {
    const access = await accessEvent(tx, actorId, eventId, { lock: true });
    await tx.db.update(openLinks).set({ code: newCode() }).where(eq(openLinks.eventId, eventId));
    announce(tx, access.event.hostId, "replies");
    return viewLink(tx, access);
  });
}
