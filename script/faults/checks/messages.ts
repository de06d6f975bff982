import { brokenSendingRules } from "../../../tests/support/sending-rules.ts";

const STEPS = ["queued", "sending", "unknown", "sent", "delivered", "read"];

function isForwards({ before, after }, wasDropped) {
  if (after === "cancelled") return before === "queued";
  if (after === "failed") return STEPS.slice(0, -2).includes(before);
  // A channel may hand back a message that it is certain did not leave, or report that it dropped it.
  if (after === "queued") return before === "sending" || wasDropped;
  return STEPS.includes(before) && STEPS.indexOf(before) < STEPS.indexOf(after);
}

/** What reached a phone and was shown there, each with its outbox row. */
export async function arrivalsOf({ deliveries }, sql) {
  const rows = await sql("select wire_id, kind, host_id, guest_id, text as stored from outbox");
  const byId = new Map(rows.map((row) => [row.wire_id, row]));
  return deliveries
    .filter(({ resent }) => !resent)
    .map((delivery) => ({ ...delivery, ...byId.get(delivery.id) }));
}

export const messageChecks = [
  {
    rule: "1 2",
    claim: "the outbox agrees with the three channels, and the ledger with the outbox",
    async verify({ databaseUrl, deliveries }) {
      return [deliveries.length, await brokenSendingRules(databaseUrl, deliveries)];
    },
  },
  {
    rule: "1",
    claim: "no phone got a second invitation, pass, welcome or confirmation",
    async verify(evidence, sql) {
      const arrivals = (await arrivalsOf(evidence, sql)).filter(({ kind }) => kind !== "notice");
      const alike = Map.groupBy(arrivals, ({ to, kind }) => `${kind} to ${to}`);
      const twice = [...alike].filter(([, copies]) => copies.length > 1).map(([what]) => what);
      return [arrivals.length, twice];
    },
  },
  {
    rule: "1",
    claim: "every invitation that a host was told of is there, and none still waits",
    async verify({ seen }, sql) {
      const rows = await sql(`
        select event_id, count(*)::int as stored,
          count(*) filter (where status in ('queued', 'sending'))::int as waiting
        from outbox where kind = 'invitation' group by event_id`);
      const breaches = [];
      let all = 0;
      for (const [eventId, sends] of Map.groupBy(seen.sends, (send) => send.eventId)) {
        const queued = sends.reduce((sum, send) => sum + send.queued, 0);
        const { stored = 0, waiting = 0 } = rows.find((row) => row.event_id === eventId) ?? {};
        if (stored !== queued) breaches.push(`${eventId} has ${stored} of ${queued}`);
        if (waiting > 0) breaches.push(`${eventId} has ${waiting} waiting`);
        all += queued;
      }
      return [all, breaches];
    },
  },
  {
    rule: "1",
    claim: "no status moved backwards",
    async verify({ seen }, sql) {
      const moves = await sql("select * from faults.status_changes");
      const dropped = new Set(seen.guests.flatMap(({ droppedIds = [] }) => droppedIds));
      const back = moves.filter((move) => !isForwards(move, dropped.has(move.wire_id)));
      return [
        moves.length,
        back.map((move) => `${move.message_id}: ${move.before} to ${move.after}`),
      ];
    },
  },
  {
    rule: "1",
    claim: "nothing left a campaign that was paused or cancelled",
    async verify({ seen }, sql) {
      const left = await sql(
        "select id, campaign_id, left_at from outbox where left_at is not null",
      );
      const during = seen.pauses.flatMap(({ campaignId, from, until }) =>
        left.filter(
          (row) => row.campaign_id === campaignId && row.left_at > from && row.left_at < until,
        ),
      );
      return [seen.pauses.length, during.map(({ id }) => id)];
    },
  },
];
