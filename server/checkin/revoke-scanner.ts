import { eq } from "drizzle-orm";
import { scanners } from "../../shared/schema/checkin.ts";
import { deleteAccount } from "../accounts/delete-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { announce } from "../platform/live.ts";
import { findScanners, getScanner } from "./get-scanners.ts";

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
