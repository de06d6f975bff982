import { type SQL, sql } from "drizzle-orm";
import { CHANNEL_KINDS } from "#shared/basics/domain";
import { CAPABILITIES, type Capabilities } from "#shared/messaging/channels";
import type { Way } from "#shared/messaging/ways";
import type { WhatsAppNumber } from "#shared/schema/numbers";

/** The way that a host's message takes when this number sends it. */
export function wayOf({ hostId, channel }: Pick<WhatsAppNumber, "hostId" | "channel">): Way {
  if (hostId) return "own";
  return CAPABILITIES[channel].isWhatsApp ? "official" : "sms";
}

/** The same for the platform's messages, to which a linked system number is its `own`. */
export function platformWayOf(number: WhatsAppNumber): Way {
  return CAPABILITIES[number.channel].needsLinking ? "own" : wayOf(number);
}

/** True of a row of `numbers`, under the name `alias`, whose channel has this capability. */
export function hasCapability(alias: string, capability: keyof Capabilities): SQL {
  const kinds = CHANNEL_KINDS.filter((kind) => CAPABILITIES[kind][capability]);
  return sql.raw(`${alias}.channel in ('${kinds.join("', '")}')`);
}

/** `wayOf` in SQL. */
export function wayOfRow(alias: string): SQL {
  return sql`(case when ${sql.raw(alias)}.host_id is not null then 'own'
    when ${hasCapability(alias, "isWhatsApp")} then 'official' else 'sms' end)`;
}

/** `platformWayOf` in SQL. */
export function platformWayOfRow(alias: string): SQL {
  return sql`(case when ${hasCapability(alias, "needsLinking")} then 'own' else ${wayOfRow(alias)} end)`;
}
