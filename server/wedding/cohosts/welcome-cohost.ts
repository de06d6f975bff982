import { eq } from "drizzle-orm";
import { sendCode } from "#server/accounts/code-messages";
import { getAccount } from "#server/accounts/get-account";
import { createAccount } from "#server/accounts/management/create-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { type Context, inTransaction } from "#server/platform/context";
import type { Job } from "#server/platform/jobs";
import { announce } from "#server/platform/live";
import { isSelfMade } from "#server/wedding/guests/link-rule";
import { DAY, dayOf, later } from "#shared/basics/dates";
import { HOSTS } from "#shared/basics/domain";
import { type Account, accounts } from "#shared/schema/accounts";
import { type Cohost, cohosts } from "#shared/schema/cohosts";
import { type Event, events } from "#shared/schema/events";

/** Gives a new co-host an account and its code, or tells a known one where the event is. */
export const welcomeCohost: Job<{ cohostId: string }> = {
  name: "cohosts.welcome",
  run: (ctx, { cohostId }) =>
    inTransaction(ctx, async (tx) => {
      const [row] = await tx.db
        .select({ cohost: cohosts, event: events })
        .from(cohosts)
        .innerJoin(events, eq(events.id, cohosts.eventId))
        .where(eq(cohosts.id, cohostId))
        .for("no key update", { of: cohosts });
      if (!row) return;
      const { cohost, event } = row;
      const [known] = await tx.db.select().from(accounts).where(eq(accounts.phone, cohost.phone));
      if (known && !HOSTS.some((role) => role === known.role)) return;

      const host = await getAccount(tx, event.hostId);
      const news = `صار بإمكانك دعوة ضيوفك إلى «${event.title}» باسمك، بإضافة من ${host.name}.`;
      const account = known ?? (await enrol(tx, cohost, host, news));
      if (!cohost.accountId) {
        await tx.db.update(cohosts).set({ accountId: account.id }).where(eq(cohosts.id, cohostId));
      }
      if (known && !known.suspension) await tell(tx, known, event, news);
      announce(tx, account.id, "events", "account");
    }),
};

async function enrol(
  tx: Context,
  { name, phone }: Cohost,
  host: Account,
  news: string,
): Promise<Account> {
  // Otherwise a second phone would give the host an account whose links are free.
  const fromSignUp = isSelfMade(host);
  const { account, code } = await createAccount(tx, { role: "user", name, phone, fromSignUp });
  await recordAudit(tx, {
    action: "account.created",
    actor: null,
    subjectId: account.id,
    detail: { role: account.role, messageQuota: 0 },
  });
  await sendCode(tx, account, { reason: "welcome", code, postscript: news });
  return account;
}

/** Once a day at most, however many hosts add the phone and however often. */
async function tell(tx: Context, account: Account, event: Event, news: string): Promise<void> {
  if (!account.phone) return;
  const now = tx.clock.now();
  const { BRAND_NAME, PUBLIC_URL } = tx.config;
  await queueMessages(tx, null, [
    {
      kind: "notice",
      phone: account.phone,
      text: `${BRAND_NAME}: ${news}\n${PUBLIC_URL}/dashboard/events/${event.id}`,
      onceKey: `cohost-added:${account.id}:${dayOf(now)}`,
      expiresAt: later(now, DAY),
    },
  ]);
}
