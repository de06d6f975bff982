import { and, eq, gt, inArray, sql } from "drizzle-orm";
import { getAccount } from "#server/accounts/get-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, conflict, invalidField } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { enqueue } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { lockLimit } from "#server/platform/lock-limit";
import { requirePhone } from "#server/platform/require-phone";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireOpen } from "#server/wedding/events/require-open";
import { requireSection } from "#server/wedding/events/require-section";
import { DAY, later } from "#shared/basics/dates";
import { HOSTS } from "#shared/basics/domain";
import { regionOfZone } from "#shared/basics/phones";
import type { CohostTerms } from "#shared/routes/cohosts";
import { accounts } from "#shared/schema/accounts";
import { auditLog } from "#shared/schema/audit";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import type { Event } from "#shared/schema/events";
import { COHOST_LIMITS } from "#shared/wedding/cohosts";
import { welcomeCohost } from "./welcome-cohost.ts";

/**
 * It runs the same statements whether or not the phone has an account, so that neither the answer
 * nor its timing tells the host. A job does all that differs.
 */
export function addCohost(
  ctx: Context,
  actor: { id: string; address?: Actor["address"] },
  eventId: string,
  { phone: typed, ...terms }: CohostTerms & { phone: string },
): Promise<Cohost> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actor.id, eventId, { lock: true });
    requireOpen(tx, event);
    const phone = requirePhone(typed, regionOfZone(event.zone));
    for (const sectionId of terms.sectionIds ?? []) await requireSection(tx, event, sectionId);
    await requireMayAdd(tx, event, phone);

    const known = tx.db
      .select({ id: accounts.id })
      .from(accounts)
      .where(and(eq(accounts.phone, phone), inArray(accounts.role, HOSTS)));
    const [cohost] = await tx.db
      .insert(cohosts)
      .values({ ...terms, eventId, phone, accountId: sql`(${known})`, createdAt: tx.clock.now() })
      .onConflictDoNothing()
      .returning();
    if (!cohost) {
      const message = "هذا الرقم بين الداعين في هذه المناسبة.";
      throw new AppError(409, "duplicate_cohost", message, { fields: { phone: message } });
    }
    await recordAudit(tx, { action: "cohost.added", actor, detail: { eventId } });
    await enqueue(tx, welcomeCohost, { cohostId: cohost.id });
    announce(tx, event.hostId, "events");
    return cohost;
  });
}

async function requireMayAdd(tx: Context, event: Event, phone: string): Promise<void> {
  const host = await getAccount(tx, event.hostId);
  if (phone === host.phone) {
    throw invalidField("phone", "own_phone", "هذا رقمك أنت. اكتب رقم من سيدعو معك.");
  }
  // Otherwise a free account would be enough to write to strangers.
  if (host.messageQuota === 0) {
    const message = "دعوات من يدعو معك تُخصم من رصيدك، فأضف رصيدًا أولًا.";
    throw new AppError(402, "quota_too_low", message);
  }
  if ((await tx.db.$count(cohosts, eq(cohosts.eventId, event.id))) >= COHOST_LIMITS.inEvent) {
    const message = `تتسع المناسبة لـ ${COHOST_LIMITS.inEvent} داعيًا إضافيًا. أزل واحدًا ثم أضف الجديد.`;
    throw conflict("too_many_cohosts", message);
  }
  await lockLimit(tx, "cohosts", host.id);
  const addedToday = and(
    eq(auditLog.actorId, host.id),
    eq(auditLog.action, "cohost.added"),
    gt(auditLog.createdAt, later(tx.clock.now(), -DAY)),
  );
  if ((await tx.db.$count(auditLog, addedToday)) >= COHOST_LIMITS.addedInADay) {
    throw new AppError(429, "cohost_limit", "أضفت داعين كثيرين اليوم. أضف البقية غدًا.");
  }
}
