import { isSignUpOffered } from "#server/accounts/sign-up/settings";
import { supportPhone } from "#server/accounts/support-contact";
import { listPackagesOnSale } from "#server/business/storefront/packages/list-packages";
import { readWays, sendersOf } from "#server/messaging/outbox/ways/read-ways";
import type { Context } from "#server/platform/context";
import { readSetting } from "#server/platform/settings";
import type { Way } from "#shared/messaging/ways";

/** What this installation offers a stranger now. The front page claims nothing beyond it. */
export interface Offer {
  signUpOpen: boolean;
  packages: { name: string; messages: number; price: number; currency: string }[];
  /** A package can be paid for here, with real money or the demo's. */
  takesPayments: boolean;
  shopUrl: string | null;
  supportPhone: string | null;
  /** The ways by which a new host's invitations could leave. */
  ways: Record<Way, boolean>;
}

/** Stands for a host who has linked no number. */
const NEW_HOST = "00000000-0000-0000-0000-000000000000";

export async function readOffer(ctx: Context): Promise<Offer> {
  const { items, payment } = await listPackagesOnSale(ctx, "host");
  const ways = await readWays(ctx, NEW_HOST);
  const official = sendersOf(ways, "official");
  const invitation = { kind: "invitation", language: "ar" } as const;
  const lacksTemplates = ways.offer?.obstacleTo(invitation) !== undefined;
  return {
    signUpOpen: await isSignUpOffered(ctx),
    packages: items,
    takesPayments: payment === "live",
    shopUrl: ctx.config.SHOP_URL ?? null,
    supportPhone: await readSetting(ctx, supportPhone),
    ways: {
      own: ways.settings.own,
      official: official.some(
        ({ number }) => number.id !== ways.offer?.numberId || !lacksTemplates,
      ),
      sms: sendersOf(ways, "sms").length > 0,
    },
  };
}
