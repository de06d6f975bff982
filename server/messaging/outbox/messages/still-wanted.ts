import { sql } from "drizzle-orm";
import { outbox } from "#shared/schema/outbox";
import { OPTED_OUT } from "./opt-outs.ts";

/** False when the guest has been deleted, given another phone, or sent this message again. */
const IS_GUESTS_LATEST = sql`(${outbox.guestId} is not null and not exists (select from outbox newer
  where newer.guest_id = ${outbox.guestId} and newer.kind = ${outbox.kind}
    and newer.position > ${outbox.position} and newer.status not in ('failed', 'cancelled')))`;

/** Whether a message that has not arrived may be queued again. The platform's own always may. */
export const STILL_WANTED = sql`(${outbox.hostId} is null
  or ${IS_GUESTS_LATEST} and not ${OPTED_OUT})`;

/** Whether it may wait for a later try. Only a campaign's messages are revised on their return. */
export const MAY_WAIT_FOR_RETRY = sql`(${outbox.campaignId} is not null and ${IS_GUESTS_LATEST})`;
