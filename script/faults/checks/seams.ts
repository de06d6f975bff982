import { VENUES } from "../simulate-edits.ts";

const MAY_HAVE_ARRIVED = "('unknown', 'sent', 'delivered', 'read')";

/** The ids of the messages that left during one of `spans`, and that `concerns` it. */
async function leftDuring(spans, sql, concerns) {
  const left = await sql(
    "select id, host_id, guest_id, left_at from outbox where left_at is not null",
  );
  return spans.flatMap((span) =>
    left
      .filter((row) => concerns(row, span) && row.left_at > span.from && row.left_at < span.until)
      .map(({ id }) => id),
  );
}

export const seamChecks = [
  {
    rule: "1",
    claim: "an edit without notice told nobody, and changed the invitations that waited",
    async verify({ seen }, sql) {
      const rows = await sql("select id, event_id, kind, text, created_at, left_at from outbox");
      const wrong = seen.edits.flatMap(({ eventId, quietAt, announcedAt }) =>
        rows
          .filter((row) => row.event_id === eventId)
          .filter(({ kind, text, created_at, left_at }) =>
            kind === "change"
              ? created_at < announcedAt
              : kind === "invitation" && left_at > quietAt && text.includes(VENUES.first),
          ),
      );
      return [seen.edits.length, wrong.map(({ id }) => id)];
    },
  },
  {
    rule: "1",
    claim: "an edit with notice reached every guest, those who came back too",
    async verify({ seen }, sql) {
      const gone = seen.optOuts.filter(({ until }) => until === Infinity);
      const lastTold = await sql(
        `select distinct on (guests.id) guests.id, text from guests
         left join outbox on guest_id = guests.id and kind in ('invitation', 'change')
           and status in ${MAY_HAVE_ARRIVED}
         where guests.event_id = any($1) and guests.id <> all($2)
         order by guests.id, outbox.position desc`,
        [seen.edits.map(({ eventId }) => eventId), gone.map(({ guestId }) => guestId)],
      );
      const untold = lastTold.filter(({ text }) => !text?.includes(VENUES.announced));
      return [lastTold.length, untold.map(({ id }) => id)];
    },
  },
  {
    rule: "1",
    claim: "nothing left for a guest who had opted out",
    async verify({ seen: { optOuts } }, sql) {
      const isTheirs = (row, { guestId }) => row.guest_id === guestId;
      return [optOuts.length, await leftDuring(optOuts, sql, isTheirs)];
    },
  },
  {
    rule: "1",
    claim: "nothing left for a host who was suspended",
    async verify({ seen: { suspensions } }, sql) {
      const isTheirs = (row, { hostId }) => row.host_id === hostId;
      return [suspensions.length, await leftDuring(suspensions, sql, isTheirs)];
    },
  },
  {
    rule: "1",
    claim: "a suspension lost no invitation and no pass",
    async verify({ seen }, sql) {
      // A pass is not owed while it is unknown whether the invitation left.
      const rows = await sql(
        `select guests.id, delivery in ${MAY_HAVE_ARRIVED} and (
           rsvp <> 'accepted' or delivery = 'unknown' or exists (select from outbox
             where guest_id = guests.id and kind = 'pass' and status in ${MAY_HAVE_ARRIVED})
         ) as served
         from guests join events on events.id = event_id where host_id = any($1)`,
        [seen.suspensions.map(({ hostId }) => hostId)],
      );
      return [rows.length, rows.filter(({ served }) => !served).map(({ id }) => id)];
    },
  },
];
