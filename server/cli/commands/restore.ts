import { parseArgs } from "node:util";
import { withContext } from "#server/main";
import { markQueuedUnknown } from "#server/messaging/outbox/messages/mark-queued-unknown";
import { restoreBackup } from "#server/operations/backup/restore-backup";
import { readConfig } from "#server/platform/config";
import { OperatorError } from "#server/platform/errors";
import { reachDatabase } from "#server/platform/open-context";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "FILE [--keep-queue]",
  summary:
    "Fill an empty database from a backup. Pass --keep-queue if nothing was sent after the backup.",
  async run(args, env) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { "keep-queue": { type: "boolean" } },
    });
    const [path] = positionals;
    if (!path) throw new OperatorError("Name the backup: invatna restore FILE");

    await using stack = new AsyncDisposableStack();
    const config = readConfig(env);
    const DATABASE_URL = await reachDatabase(stack, config);
    const { rows, jobs, demo, backedUpAt } = await restoreBackup(config, DATABASE_URL, path);
    const unknownCount = await withContext({ ...config, DATABASE_URL, demo }, async (ctx) => {
      const marked = values["keep-queue"] ? 0 : await markQueuedUnknown(ctx, backedUpAt);
      for (const { name, data } of jobs) await ctx.jobs.send(ctx.db, name, [data]);
      return marked;
    });

    console.log(`Restored ${rows} rows, and the keys to ${config.DATA_DIR}.`);
    if (unknownCount > 0)
      console.log(
        `${unknownCount} waiting messages may have left since, and now show as unknown. Hosts can resend the invitations for free.`,
      );
    console.log(
      `If MyFatoorah's portal shows invoices paid since ${backedUpAt.toISOString()}, look each up by its number at /admin/packages to credit it.`,
    );
    return 0;
  },
};
