import { eq } from "drizzle-orm";
import { createAccount } from "#server/accounts/management/create-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { requireOpen } from "#server/wedding/events/require-open";
import { MAX_SCANNERS, type ScannerDetails } from "#shared/routes/door/host";
import { scanners } from "#shared/schema/door";
import { closureOf } from "../get-door.ts";
import type { Scanner } from "./get-scanners.ts";
import { newScannerLink } from "./scanner-link.ts";

/** The code and the link are given here and can never be read again. */
export function createScanner(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: ScannerDetails,
): Promise<Scanner & { code: string; link: string }> {
  const { name } = details;
  const groups = [...new Set(details.groups)];
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    // An event that is running over its time may still need another door.
    if (closureOf(event, tx.clock.now())) {
      requireOpen(tx, event);
      throw conflict("qr_entry_off", "فعّل الدخول بالباركود أولًا، ثم أضف الأبواب.");
    }
    if ((await tx.db.$count(scanners, eq(scanners.eventId, eventId))) >= MAX_SCANNERS) {
      throw conflict("too_many_scanners", `للمناسبة ${MAX_SCANNERS} بابًا على الأكثر.`);
    }

    const { account, code } = await createAccount(tx, { role: "scanner", name, onboarded: true });
    const { link, linkHash } = newScannerLink(tx);
    const { id } = account;
    await tx.db.insert(scanners).values({ id, eventId, groups, linkHash });
    await recordAudit(tx, { action: "scanner.created", actor: { id: actorId }, subjectId: id });
    announce(tx, event.hostId, "door");
    return { id, name, groups, lastSeenAt: null, code, link };
  });
}
