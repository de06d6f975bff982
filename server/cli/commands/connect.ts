import { parseArgs } from "node:util";
import { withContext } from "#server/main";
import { createConnectLink } from "#server/messaging/numbers/linking/connect-links";
import { ownedBy, readNumbers } from "#server/messaging/outbox/pacing/number-records";
import { readConfig } from "#server/platform/config";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "[--new]",
  summary: "Print a 15-minute link that relinks a stopped system number, or links a new one.",
  async run(args, env) {
    const { values } = parseArgs({ args, options: { new: { type: "boolean" } } });
    await withContext(readConfig(env), async (ctx) => {
      const stopped = (values.new ? [] : await readNumbers(ctx, ownedBy(null)))
        .map(({ number }) => number)
        .find(({ phone, status }) => phone && (status === "stopped" || status === "linking"));
      const { url } = await createConnectLink(ctx, null, stopped?.id);
      console.log(
        [
          `Open this within 15 minutes to link ${stopped ? `${stopped.phone} again` : "a new system number"}:`,
          `  ${url}`,
          "Whoever uses it will see every access code, so give it only to the holder of the phone.",
        ].join("\n"),
      );
    });
    return 0;
  },
};
