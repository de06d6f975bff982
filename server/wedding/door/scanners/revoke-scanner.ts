import { eq } from "drizzle-orm";
import { deleteAccount } from "#server/accounts/privacy/delete-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { scanners } from "#shared/schema/door";
import { findScanners } from "../find-scanners.ts";
import { getScanner } from "./get-scanners.ts";

export function revokeScanner(ctx: Context, actor: Actor, scannerId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    const { event } = await getScanner(tx, actor.id, scannerId);
    await deleteAccount(tx, scannerId);
    await recordAudit(tx, { action: "scanner.revoked", actor, subjectId: scannerId });
    announce(tx, event.hostId, "door");
  });
}

/** No foreign key leads from an event to its scanners' accounts, so they are deleted here. */
export async function deleteScanners(ctx: Context, eventId: string): Promise<void> {
  const all = await findScanners(ctx, eq(scanners.eventId, eventId));
  for (const { id } of all) await deleteAccount(ctx, id);
}
