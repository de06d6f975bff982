import type { Feature } from "#server/platform/feature";
import { sweepSentCopies } from "./sending/sent-copies.ts";
import { lookUpVersion } from "./version/look-up-version.ts";
import { keepVersionCurrent, reviveOutdatedNumbers } from "./version/outdated-numbers.ts";

export const baileysFeature: Feature = {
  jobs: [sweepSentCopies, keepVersionCurrent],
  async work(ctx) {
    const stopped = new AbortController();
    // The service does not wait for WhatsApp's site in order to start.
    const starting = lookUpVersion(ctx, "start", stopped.signal)
      .then(() => reviveOutdatedNumbers(ctx))
      .catch((err: unknown) => ctx.log.warn({ err }, "the protocol version was not checked"));
    return () => {
      stopped.abort();
      return starting;
    };
  },
};
