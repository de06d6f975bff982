import type { Invite } from "../guests/find-invite.ts";
import { queueRequestedPass } from "../passes/queue-pass.ts";
import type { Context } from "../platform/context.ts";

/** Only `replies/` still calls this. Use `queueRequestedPass`. */
export function queuePass(
  ctx: Context,
  invite: Invite,
  { numberId }: { onRequest: true; numberId?: string },
): Promise<boolean> {
  return queueRequestedPass(ctx, invite, numberId);
}
