import { eq } from "drizzle-orm";
import { createAccount } from "#server/accounts/management/create-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { announce } from "#server/platform/live";
import { accessEvent } from "#server/wedding/events/access-event";
import { sectionsOf } from "#server/wedding/events/event-for-guest";
import { requireOpen } from "#server/wedding/events/require-open";
import { requireSection } from "#server/wedding/events/require-section";
import { MAX_SCANNERS, type ScannerDetails } from "#shared/routes/door/host";
import { scanners } from "#shared/schema/door";
import type { Scanner } from "../find-scanners.ts";
import { closureOf, eventAtDoor } from "../get-door.ts";
import { newScannerLink } from "./scanner-link.ts";

/** The code and the link are given here and can never be read again. */
export function createScanner(
  ctx: Context,
  actorId: string,
  eventId: string,
  details: ScannerDetails,
): Promise<Scanner & { code: string; link: string }> {
  const { name, sectionId = null } = details;
  const groups = [...new Set(details.groups)];
  return inTransaction(ctx, async (tx) => {
    const { event } = await accessEvent(tx, actorId, eventId, { lock: true });
    const section = await requireSection(tx, event, sectionId);
    const someSectionHasQr = (await sectionsOf(tx, eventId)).some(({ qrEntry }) => qrEntry);
    const served = eventAtDoor(event, section, someSectionHasQr);
    // An event that is running over its time may still need another door.
    if (closureOf(served, tx.clock.now())) {
      requireOpen(tx, served);
      throw conflict("qr_entry_off", "فعّل الدخول بالباركود أولًا، ثم أضف الأبواب.");
    }
    if ((await tx.db.$count(scanners, eq(scanners.eventId, eventId))) >= MAX_SCANNERS) {
      throw conflict("too_many_scanners", `للمناسبة ${MAX_SCANNERS} بابًا على الأكثر.`);
    }

    const { account, code } = await createAccount(tx, { role: "scanner", name, onboarded: true });
    const { link, linkHash } = newScannerLink(tx);
    const { id } = account;
    await tx.db.insert(scanners).values({ id, eventId, groups, sectionId, linkHash });
    await recordAudit(tx, { action: "scanner.created", actor: { id: actorId }, subjectId: id });
    announce(tx, event.hostId, "door");
    return { id, name, groups, sectionId, lastSeenAt: null, code, link };
  });
}
