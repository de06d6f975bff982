import { eq, sql } from "drizzle-orm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { getAccount } from "#server/accounts/get-account";
import { createAccount } from "#server/accounts/management/create-account";
import { remaining } from "#server/ledger/quota/balance";
import { changeQuota } from "#server/ledger/quota/change-quota";
import { refundInvitations } from "#server/ledger/quota/invitation-charges";
import { moveMessages } from "#server/messaging/outbox/messages/move-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import { accounts } from "#shared/schema/accounts";
import { ledger } from "#shared/schema/ledger";
import { outbox } from "#shared/schema/outbox";
import { useApp } from "../../support/app.ts";

const app = useApp({ env: { ROLE: "web" } });

async function hostWith(messageQuota) {
  return (await createAccount(app.ctx, { role: "user", name: "أبو فهد", messageQuota })).account.id;
}

function invite(hostId, count) {
  return queueMessages(
    app.ctx,
    hostId,
    Array(count).fill({ kind: "invitation", phone: "+966550000101", text: "دعوة" }),
  );
}

const move = (id, status) => moveMessages(app.ctx, eq(outbox.id, id), { status });

test("the database itself forbids an overdraft", async () => {
  const id = await hostWith(1);
  await expect(
    app.db.update(accounts).set({ messagesSent: 2 }).where(eq(accounts.id, id)),
  ).rejects.toMatchObject({
    cause: { constraint: "accounts_no_overdraft" },
  });
});

test("counts an unlimited host's invitations and never refuses them", async () => {
  const id = await hostWith(-1);
  await invite(id, 300);
  const account = await getAccount(app.ctx, id);
  expect([account.messageQuota, account.messagesSent, remaining(account)]).toEqual([-1, 300, -1]);
});

test("ignores a receipt that would move a message backwards", async () => {
  const [id] = await invite(await hostWith(1), 1);
  const moved = [];
  for (const status of [
    "read",
    "sending",
    "unknown",
    "queued",
    "read",
    "delivered",
    "sent",
    "failed",
    "cancelled",
  ]) {
    moved.push(...(await move(id, status)).map((message) => message.status));
  }
  expect(moved).toEqual(["sending", "unknown", "read"]);
});

test("whatever happens, also at once, what is left is what was granted less what is still owed", async () => {
  const step = fc.oneof(
    fc.record({ invite: fc.integer({ min: 1, max: 6 }) }),
    fc.record({ message: fc.nat(), status: fc.constantFrom("sent", "failed", "cancelled") }),
    fc.record({ declined: fc.nat() }),
    fc.record({ order: fc.nat(2), renews: fc.boolean() }),
  );
  const rounds = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), {
    minLength: 3,
    maxLength: 6,
  });

  const holds = fc.asyncProperty(rounds, async (script) => {
    const accountId = await hostWith(8);
    const messageIds = [];
    const orders = new Set();
    const credited = new Set();
    async function take(step) {
      if ("invite" in step) {
        const refused = (error) => (error.status === 402 ? [] : Promise.reject(error));
        messageIds.push(...(await invite(accountId, step.invite).catch(refused)));
      } else if ("order" in step) {
        orders.add(step.order);
        const to = (was) =>
          step.renews
            ? { messageQuota: remaining(was) + 5, messagesSent: 0 }
            : { messageQuota: was.messageQuota + 5 };
        await changeQuota(app.ctx, {
          accountId,
          kind: "order",
          cause: `${accountId}:${step.order}`,
          to,
        });
      } else if ("declined" in step) {
        const ids = messageIds.length > 0 ? [messageIds[step.declined % messageIds.length]] : [];
        for (const id of ids) credited.add(id);
        await refundInvitations(app.ctx, accountId, ids, "replacement");
      } else if (messageIds.length > 0) {
        await move(messageIds[step.message % messageIds.length], step.status);
      }
    }
    for (const round of script) await Promise.all(round.map(take));

    const account = await getAccount(app.ctx, accountId);
    const owed = await app.db.$count(
      outbox,
      sql`host_id = ${accountId} and status not in ('failed', 'cancelled')
        and id <> all(${sql.param([...credited])}::uuid[])`,
    );
    expect(remaining(account)).toBe(8 + 5 * orders.size - owed);
    const [sums] = await app.db
      .select({ messageQuota: sql`sum(quota_delta)::int`, messagesSent: sql`sum(sent_delta)::int` })
      .from(ledger)
      .where(eq(ledger.accountId, accountId));
    expect(account).toMatchObject(sums);
  });
  await fc.assert(holds, { seed: 1448, numRuns: 30 });
});
