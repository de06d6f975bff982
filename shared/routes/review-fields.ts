import { z } from "zod";

export const linksUnreachable = z
  .boolean()
  .describe("PUBLIC_URL is a local or private address, so guests could not open their links");

/** Given beside a cost, so that a shortfall is never worked out from two different moments. */
export const messagesRemaining = z
  .number()
  .describe(
    "The host's quota left, or -1 when it is unlimited. For a co-host, their allowance left",
  );
