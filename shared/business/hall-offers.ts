export const OFFER_STATUSES = ["waiting", "accepted", "declined", "withdrawn", "expired"] as const;
export type OfferStatus = (typeof OFFER_STATUSES)[number];

/** How long a customer has to accept a hall's messages. */
export const OFFER_DAYS = 7;
