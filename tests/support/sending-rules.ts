import { query } from "./databases.ts";

const LEFT = ["sent", "delivered", "read"];

/**
 * Holds a settled database against what the loopback WhatsApp server received, and gives a
 * sentence for each broken rule of sending or of the ledger.
 */
export async function brokenSendingRules(databaseUrl, deliveries) {
  const broken = [];
  const arrivals = Map.groupBy(deliveries, ({ id }) => id);
  const messages = await query(databaseUrl, "select wire_id, status from outbox");
  for (const { wire_id: id, status } of messages) {
    const copies = arrivals.get(id) ?? [];
    // A phone that could not decrypt a message asks for it again, and shows it once.
    if (copies.filter(({ resent }) => !resent).length > 1) broken.push(`${id} arrived twice`);
    if (LEFT.includes(status) && copies.length === 0)
      broken.push(`${id} is ${status} but was lost`);
    if (![...LEFT, "unknown"].includes(status) && copies.length > 0) {
      broken.push(`${id} is ${status} but arrived`);
    }
  }

  const checks = {
    "has a balance that is not the sum of its ledger": `
      select id from accounts where (message_quota, messages_sent) <> (
        select coalesce(sum(quota_delta), 0), coalesce(sum(sent_delta), 0)
        from ledger where account_id = accounts.id)`,
    "is an invitation that was wrongly charged or refunded": `
      select id from outbox where kind = 'invitation' and (
        not exists (select from ledger where cause = 'invitation:' || outbox.id)
        or (status in ('failed', 'cancelled'))
          <> exists (select from ledger where cause = 'refund:' || outbox.id
            and (ledger.kind = 'refund' or status in ('failed', 'cancelled'))))`,
    "is a guest whose ticks differ from their invitation": `
      select guests.id from guests join outbox on outbox.id = invitation_id
      where delivery is distinct from status`,
  };
  for (const [fault, statement] of Object.entries(checks)) {
    for (const { id } of await query(databaseUrl, statement)) broken.push(`${id} ${fault}`);
  }
  return broken;
}
