import { and, eq, gt } from "drizzle-orm";
import { lockAccount } from "#server/accounts/lock-account";
import { enrolAccount } from "#server/accounts/management/enrol-account";
import type { Context } from "#server/platform/context";
import { AppError } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { DAY, later } from "#shared/basics/dates";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import { auditLog } from "#shared/schema/audit";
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
