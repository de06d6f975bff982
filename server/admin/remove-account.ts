import { eq, sql } from "drizzle-orm";
import { accounts } from "../../shared/schema/accounts.ts";
import { deleteAccountBy } from "../accounts/delete-account.ts";
import { lockAccountAndQueue } from "../accounts/lock-account.ts";
import { countComingEvents } from "../halls/hall-figures.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { conflict } from "../platform/errors.ts";
import type { Actor } from "../platform/http/binding.ts";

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
