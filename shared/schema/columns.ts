import { customType, timestamp, uuid } from "drizzle-orm/pg-core";

export const primaryId = () => uuid().primaryKey().defaultRandom();

/** It has no database default on purpose: time comes from the injected clock. */
export const moment = () => timestamp({ withTimezone: true, precision: 3 });

export const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });
