import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { OFFER_STATUSES } from "../business/hall-offers.ts";
import { accounts } from "./accounts.ts";
import { bytes, moment, primaryId } from "./columns.ts";

export const halls = pgTable("halls", {
  id: uuid()
    .primaryKey()
    .references(() => accounts.id, { onDelete: "cascade" }),
  venue: text().notNull(),
  promoLine: text().notNull().default(""),
  mapUrl: text().notNull().default(""),
  /** Names its picture in `hallLogos`, and changes with it. */
  logoHash: text(),
  subscriptionEndsAt: moment().notNull(),
  /** Totals of events that took place and have been erased, which keep no personal data. */
  pastEvents: integer().notNull().default(0),
  pastGuests: integer().notNull().default(0),
  pastSentGuests: integer().notNull().default(0),
  pastArrivedSeats: integer().notNull().default(0),
});

export type Hall = typeof halls.$inferSelect;

/** A small WebP, kept apart so that reading a hall does not carry it. */
export const hallLogos = pgTable("hall_logos", {
  hallId: uuid()
    .primaryKey()
    .references(() => halls.id, { onDelete: "cascade" }),
  content: bytes().notNull(),
});

/** Messages set aside from a hall's pool for whoever has the account with this phone. */
export const hallOffers = pgTable(
  "hall_offers",
  {
    id: primaryId(),
    hallId: uuid()
      .notNull()
      .references(() => accounts.id, { onDelete: "cascade" }),
    phone: text().notNull(),
    messages: integer().notNull(),
    status: text({ enum: OFFER_STATUSES }).notNull(),
    createdAt: moment().notNull(),
    expiresAt: moment().notNull(),
  },
  (table) => [index().on(table.hallId), index().on(table.phone)],
);

export type HallOffer = typeof hallOffers.$inferSelect;
