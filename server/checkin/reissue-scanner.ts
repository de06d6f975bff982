import { eq } from "drizzle-orm";
import { scanners } from "../../shared/schema/checkin.ts";
import { resetAccessCode } from "../accounts/reissue-code.ts";
import { recordAudit } from "../audit/record-audit.ts";
import { type Context, inTransaction } from "../platform/context.ts";
import type { Actor } from "../platform/http/binding.ts";
import { getScanner, type Scanner } from "./get-scanners.ts";
import { newScannerLink } from "./scanner-link.ts";

/** The old code and link stop working, and every phone that used them is signed out. */
export function reissueScanner(
  ctx: Context,
  actor: Actor,
  scannerId: string,
): Promise<Scanner & { code: string; link: string }> {
  return inTransaction(ctx, async (tx) => {
    const { scanner } = await getScanner(tx, actor.id, scannerId);
    const code = await resetAccessCode(tx, scannerId);
    const { link, linkHash } = newScannerLink(tx);
    await tx.db.update(scanners).set({ linkHash }).where(eq(scanners.id, scannerId));
    await recordAudit(tx, { action: "scanner.reissued", actor, subjectId: scannerId });
    return { ...scanner, code, link };
  });
}
