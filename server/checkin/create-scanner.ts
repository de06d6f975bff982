import { eq } from "drizzle-orm";
import { MAX_SCANNERS, type ScannerDetails } from "../../shared/routes/door.ts";
import { scanners } from "../../shared/schema/checkin.ts";
import { createAccount } from "../accounts/create-account.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { accessEvent } from "../events/access-event.ts";
import { requireOpen } from "../events/require-open.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import { conflict } from "../platform/errors.ts";
import { announce } from "../platform/live.ts";
import { closureOf } from "./get-door.ts";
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
