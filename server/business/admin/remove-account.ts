import { eq, sql } from "drizzle-orm";
import { lockAccountAndQueue } from "#server/accounts/lock-account";
import { deleteAccountBy } from "#server/accounts/privacy/delete-account";
import { countComingEvents } from "#server/business/halls/hall-figures";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { accounts } from "#shared/schema/accounts";

/** A deleted hall's clients become ordinary hosts and keep their quota. */
export function removeAccount(ctx: Context, actor: Actor, accountId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { role } = await lockAccountAndQueue(tx, accountId, {
      roles: ["user", "hall", "coadmin", "admin"],
    });
    if (role === "admin") {
      // Without the lock, two admins could remove each other at once and leave none.
      await tx.db.execute(sql`select pg_advisory_xact_lock(hashtext('remove admin'))`);
      if ((await tx.db.$count(accounts, eq(accounts.role, "admin"))) === 1) {
        throw conflict("last_admin", "هذا آخر مدير للمنصة. أضف مديرًا آخر قبل حذفه.");
      }
    }
    if (role === "hall" && (await countComingEvents(tx, accountId))) {
      throw conflict(
        "events_to_come",
        "لعملاء هذه القاعة مناسبات قادمة. أوقفها الآن واحذفها بعد انتهائها.",
      );
    }
    await deleteAccountBy(tx, actor, { id: accountId, role });
  });
}
