import { and, eq, sql } from "drizzle-orm";
import { type Context, inTransaction } from "#server/platform/context";
import { forEachDespiteFailures, type Job } from "#server/platform/jobs";
import { giveUpStalledAnswers } from "#server/wedding/campaigns/invitations/answer-with-invitation";
import { ownerAccess } from "#server/wedding/events/access-event";
import { lockEvent } from "#server/wedding/events/lock-event";
import { guests } from "#shared/schema/guests";
import { linkRequests, openLinks } from "#shared/schema/open-link";
import type { LinkObstacle } from "#shared/wedding/open-link";
import { answerRequest, GUEST_OF_REQUEST, IS_WAITING, takesRequests } from "./answer-request.ts";

interface Owed {
  id: string;
  eventId: string;
  sectionId: string | null;
  /** Their invitation has been charged already. */
  isPaidFor: boolean;
}

/** Waiting requests whose phone is on the list, while their link is on. */
function findOwed(ctx: Context): Promise<Owed[]> {
  const isPaidFor = sql<boolean>`coalesce(${guests.delivery} not in ('failed', 'cancelled'), false)`;
  return ctx.db
    .select({
      id: linkRequests.id,
      eventId: linkRequests.eventId,
      sectionId: guests.sectionId,
      isPaidFor,
    })
    .from(linkRequests)
    .innerJoin(guests, GUEST_OF_REQUEST)
    .innerJoin(openLinks, eq(openLinks.eventId, linkRequests.eventId))
    .where(and(IS_WAITING, eq(openLinks.enabled, true), eq(guests.reserve, false)))
    .orderBy(linkRequests.askedAt);
}

function answerIfStillOwed(
  ctx: Context,
  { id, eventId }: Owed,
): Promise<LinkObstacle | "closed" | null> {
  return inTransaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    const access = event && ownerAccess(event);
    if (!access || !(await takesRequests(tx, access))) return "closed";
    const [request] = await tx.db
      .select()
      .from(linkRequests)
      .where(and(eq(linkRequests.id, id), IS_WAITING));
    return request ? answerRequest(tx, access, request, "job") : null;
  });
}

/** Takes one event's requests in order, and does not try those that must meet the same obstacle. */
async function answerInTurn(ctx: Context, requests: Owed[]): Promise<void> {
  let hasQuota = true;
  const incomplete = new Set<string | null>();
  for (const owed of requests) {
    if (incomplete.has(owed.sectionId) || (!hasQuota && !owed.isPaidFor)) continue;
    const obstacle = await answerIfStillOwed(ctx, owed);
    if (obstacle === "closed") return;
    if (obstacle === "incomplete") incomplete.add(owed.sectionId);
    if (obstacle === "no_quota") hasQuota = false;
  }
}

/** Answers the guests who had to wait, for quota or for a date, and frees answers that are stuck. */
export const answerWaiting: Job = {
  name: "open-link.answer",
  schedule: "* * * * *",
  async run(ctx) {
    await giveUpStalledAnswers(ctx);
    const byEvent = Map.groupBy(await findOwed(ctx), ({ eventId }) => eventId);
    await forEachDespiteFailures([...byEvent.values()], (owed) => answerInTurn(ctx, owed));
  },
};
