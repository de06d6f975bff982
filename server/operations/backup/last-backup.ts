import { z } from "zod";
import type { Setting } from "#server/platform/settings";

export const lastBackupAt: Setting<Date | null> & { secret?: false } = {
  key: "last-backup-at",
  schema: z.coerce.date().nullable(),
  initial: null,
};
