import { eq } from "drizzle-orm";
import { scanners } from "../../shared/schema/checkin.ts";
import { deleteAccount } from "../accounts/delete-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { announce } from "../platform/live.ts";
import { getScanner, scannersOf } from "./get-scanners.ts";

export function revokeScanner(ctx: Context, host: Actor, scannerId: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await getScanner(tx, host.id, scannerId);
    await deleteAccount(tx, scannerId);
    await recordAudit(tx, { action: "scanner.revoked", actor: host, subjectId: scannerId });
    announce(tx, host.id, "door");
  });
}

/** No foreign key leads from an event or a host to a scanner's account, so nothing else would. */
export async function deleteScanners(
  ctx: Context,
  hostId: string,
  eventId?: string,
): Promise<void> {
  const ofEvent = eventId ? eq(scanners.eventId, eventId) : undefined;
  for (const { id } of await scannersOf(ctx, hostId, ofEvent)) await deleteAccount(ctx, id);
}
