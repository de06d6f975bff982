import { createHash } from "node:crypto";
import { eq } from "drizzle-orm";
import sharp from "sharp";
import { getAccount } from "#server/accounts/get-account";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { type Context, inTransaction } from "#server/platform/context";
import { AppError, found, invalid } from "#server/platform/errors";
import type { Actor, Reply } from "#server/platform/http/binding";
import { limitDrawing } from "#server/wedding/cards/drawing/limit-drawing";
import { hallLogoUrl, type getHallLook as route } from "#shared/routes/hall-look";
import { hallLogos, halls } from "#shared/schema/halls";

/** Three times the size at which it is shown, and still light on a guest's page. */
const LOGO_BOX = { width: 480, height: 168 };
const MAX_PIXELS = 25_000_000;

/** The hall that this account is, or whose client it is. */
export async function getHallLook(ctx: Context, accountId: string): Promise<Reply<typeof route>> {
  const { hallId } = await getAccount(ctx, accountId);
  const [hall] = await ctx.db
    .select()
    .from(halls)
    .where(eq(halls.id, hallId ?? accountId));
  return { hall: hall ? { ...hall, logoUrl: hallLogoUrl(hall.logoHash) } : null };
}

/** Events keep the link that they have: each host takes the new one. */
export function setHallMap(ctx: Context, hall: Actor, mapUrl: string): Promise<void> {
  return inTransaction(ctx, async (tx) => {
    await tx.db.update(halls).set({ mapUrl }).where(eq(halls.id, hall.id));
    await recordAudit(tx, { action: "hall_map.changed", actor: hall });
  });
}

/** Null removes the logo. */
export async function setHallLogo(ctx: Context, hall: Actor, upload: Buffer | null): Promise<void> {
  const content = upload && (await shrinkLogo(upload));
  const logoHash = content && createHash("sha256").update(content).digest("hex").slice(0, 32);
  await inTransaction(ctx, async (tx) => {
    await tx.db.update(halls).set({ logoHash }).where(eq(halls.id, hall.id));
    await tx.db.delete(hallLogos).where(eq(hallLogos.hallId, hall.id));
    if (content) await tx.db.insert(hallLogos).values({ hallId: hall.id, content });
    await recordAudit(tx, { action: "hall_logo.changed", actor: hall });
  });
}

export async function readHallLogo(ctx: Context, hash: string): Promise<Buffer> {
  const rows = await ctx.db
    .select({ content: hallLogos.content })
    .from(hallLogos)
    .innerJoin(halls, eq(halls.id, hallLogos.hallId))
    .where(eq(halls.logoHash, hash))
    .limit(1);
  return found(rows).content;
}

/** Drawn afresh, so that nothing of the upload but its pixels reaches a guest. */
async function shrinkLogo(upload: Buffer): Promise<Buffer> {
  try {
    const picture = sharp(upload, { autoOrient: true, limitInputPixels: MAX_PIXELS });
    if (["png", "jpeg", "webp"].includes((await picture.metadata()).format)) {
      return await limitDrawing(() =>
        picture
          .resize({ ...LOGO_BOX, fit: "inside", withoutEnlargement: true })
          .webp({ quality: 85 })
          .timeout({ seconds: 30 })
          .toBuffer(),
      );
    }
  } catch (err) {
    if (err instanceof AppError) throw err;
  }
  throw invalid(
    "unreadable_image",
    "تعذّرت قراءة الشعار. ارفع صورة PNG أو JPG لا تزيد على 25 ميجابكسل.",
  );
}
