import { accountDeleting } from "../accounts/signals.ts";
import type { Feature } from "../platform/feature.ts";
import { on } from "../platform/signals.ts";
import { disownNumbers } from "./unlink-number.ts";

export const numbersFeature: Feature = {
  listeners: [on(accountDeleting, (ctx, { account }) => disownNumbers(ctx, account.id))],
};
