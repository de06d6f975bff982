import { parseArgs } from "node:util";
import { rescueAdmin } from "#server/business/admin/rescue-admin";
import { withContext } from "#server/main";
import { readConfig } from "#server/platform/config";
import type { Command } from "../command.ts";

export const command: Command = {
  usage: "[ADMIN_ID]",
  summary:
    "Give a locked-out admin a new code and password, turn their TOTP off and lift all bans.",
  async run(args, env) {
    const [adminId] = parseArgs({ args, allowPositionals: true }).positionals;
    const { name, code, password } = await withContext(readConfig(env), (ctx) =>
      rescueAdmin(ctx, adminId),
    );
    console.log(`The new sign-in of ${name} is shown only this once:`);
    console.log(`  Admin code:     ${code}`);
    console.log(`  Admin password: ${password}`);
    return 0;
  },
};
