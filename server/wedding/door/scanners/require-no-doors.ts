import { eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import { scanners } from "#shared/schema/door";
import type { Section } from "#shared/schema/sections";

/** A door that lost its section would admit everyone. */
export async function requireNoDoors(ctx: Context, { id, name }: Section): Promise<void> {
  if ((await ctx.db.$count(scanners, eq(scanners.sectionId, id))) === 0) return;
  throw conflict("section_has_doors", `لقسم «${name}» باب. ألغِه من «الاستقبال»، ثم احذف القسم.`);
}
