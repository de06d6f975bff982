/** Who may buy a package: a host for their own quota, or a hall for its pool. */
export const AUDIENCES = ["host", "hall"] as const;
export type Audience = (typeof AUDIENCES)[number];

/** `held` was paid and waits for the admin. */
export const PURCHASE_STATUSES = ["open", "paid", "lapsed", "held", "refunded"] as const;
export type PurchaseStatus = (typeof PURCHASE_STATUSES)[number];

export const HOLD_REASONS = ["differs", "test_payment", "account_gone", "unlimited"] as const;
export type HoldReason = (typeof HOLD_REASONS)[number];

/** Packages that cover `short` come first, smallest first. The rest follow, largest first. */
export function rankPackages<Offer extends { messages: number; price: number }>(
  offers: Offer[],
  short: number,
): Offer[] {
  const bySize = offers.toSorted((a, b) => a.messages - b.messages || a.price - b.price);
  return [
    ...bySize.filter(({ messages }) => messages >= short),
    ...bySize.filter(({ messages }) => messages < short).sort((a, b) => b.messages - a.messages),
  ];
}
