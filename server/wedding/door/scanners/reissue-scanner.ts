import { eq } from "drizzle-orm";
import { resetAccessCode } from "#server/accounts/sign-in/reissue-code";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import type { Actor } from "#server/platform/http/binding";
import { scanners } from "#shared/schema/door";
import type { Scanner } from "../find-scanners.ts";
import { getScanner } from "./get-scanners.ts";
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
