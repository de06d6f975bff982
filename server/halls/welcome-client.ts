import { and, eq, gt } from "drizzle-orm";
import { DAY, later } from "../../shared/dates.ts";
import type { IssuedCode } from "../../shared/routes/account-fields.ts";
import { auditLog } from "../../shared/schema/audit.ts";
import { enrolAccount } from "../accounts/enrol-account.ts";
import { lockAccount } from "../accounts/lock-account.ts";
import type { Context } from "../platform/context.ts";
import { AppError } from "../platform/errors.ts";
import type { Actor } from "../platform/http/binding.ts";
import { createClient, type NewClient } from "./create-client.ts";

/** Limits welcomes, so that one hall cannot get the system number banned. */
export const CLIENTS_A_DAY = 100;

/** The code goes to the client alone: a hall that held it could read their guest list. */
export async function welcomeClient(
  ctx: Context,
  hall: Actor,
  client: NewClient,
): Promise<Omit<IssuedCode, "code">> {
  const { id, name, phone, delivery } = await enrolAccount(ctx, hall, async (tx) => {
    await lockAccount(tx, hall.id);
    // Counted in the audit log, which also remembers the clients that were deleted again.
    const today = and(
      eq(auditLog.actorId, hall.id),
      eq(auditLog.action, "account.created"),
      gt(auditLog.createdAt, later(tx.clock.now(), -DAY)),
    );
    if ((await tx.db.$count(auditLog, today)) >= CLIENTS_A_DAY) {
      throw new AppError(429, "too_many_clients", "بلغت الحد اليومي لإضافة العملاء. أكمل غدًا.");
    }
    return createClient(tx, hall.id, client);
  });
  return { id, name, phone, delivery };
}
