import { and, eq, isNull, or } from "drizzle-orm";
import { forEachDespiteFailures, HOURLY, type Job } from "#server/platform/jobs";
import { cards } from "#shared/schema/cards";
import { readCardFile } from "../files/card-files.ts";
import { paletteOf } from "./palette-of.ts";

/** For artwork that an earlier release stored, here or in a backup. It also runs at each start. */
export const fillPalettes: Job = {
  name: "cards.palettes",
  schedule: HOURLY,
  async run(ctx) {
    const hasPicture = or(eq(cards.type, "image"), eq(cards.hasPoster, true));
    const lacking = await ctx.db
      .select({ id: cards.id, type: cards.type })
      .from(cards)
      .where(and(isNull(cards.palette), isNull(cards.design), hasPicture));
    await forEachDespiteFailures(lacking, async ({ id, type }) => {
      const picture = await readCardFile(ctx, id, type === "video" ? "poster" : "sized");
      const palette = await paletteOf(picture);
      await ctx.db.update(cards).set({ palette }).where(eq(cards.id, id));
    });
  },
};
