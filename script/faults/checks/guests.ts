async function guestsOf({ seen }, sql, behaviour) {
  const rows = new Map((await sql("select * from guests")).map((row) => [row.id, row]));
  return seen.guests
    .filter((guest) => guest.behaviour === behaviour && guest.invited)
    .map((guest) => ({ ...guest, row: rows.get(guest.id) ?? {} }));
}

export const guestChecks = [
  {
    rule: "4",
    claim: "each answer on the page stands as the guest was told",
    async verify(evidence, sql) {
      const guests = await guestsOf(evidence, sql, "answers");
      const wrong = guests.filter(
        ({ rsvp, acceptedSeats, row }) => row.rsvp !== rsvp || row.accepted_seats !== acceptedSeats,
      );
      return [guests.length, wrong.map(({ id }) => id)];
    },
  },
  {
    rule: "4",
    claim: "each reply in WhatsApp became its answer",
    async verify(evidence, sql) {
      const guests = (await guestsOf(evidence, sql, "replies")).filter(({ reply }) => reply);
      const wrong = guests.filter(({ reply, row }) => row.rsvp !== reply.rsvp);
      return [guests.length, wrong.map(({ id }) => id)];
    },
  },
  {
    rule: "4",
    claim: "each scan is logged once, and repeated its verdict",
    async verify({ seen }, sql) {
      const rows = await sql("select id, result, seats from scans");
      const wrong = seen.scans.filter(({ scanId, verdicts }) => {
        const row = rows.find(({ id }) => id === scanId);
        return verdicts.some(({ result, seats }) => row?.result !== result || row.seats !== seats);
      });
      return [seen.scans.length, wrong.map(({ scanId }) => scanId)];
    },
  },
  {
    rule: "4",
    claim: "arrivals add up to the log, and doors with signal admitted nobody too many",
    async verify(_evidence, sql) {
      const rows = await sql(`
        select guests.id, arrived_seats = coalesce(sum(scans.seats), 0)
          and accepted_seats >= coalesce(sum(scans.seats) filter (where not offline), 0) as sound
        from guests left join scans on scans.guest_id = guests.id
        group by guests.id having arrived_seats > 0 or count(scans.id) > 0`);
      return [rows.length, rows.filter(({ sound }) => !sound).map(({ id }) => id)];
    },
  },
  {
    rule: "5",
    claim: "opening a link changed no answer",
    async verify(evidence, sql) {
      const guests = await guestsOf(evidence, sql, "looks");
      return [
        guests.length,
        guests.filter(({ row }) => row.rsvp !== "pending").map(({ id }) => id),
      ];
    },
  },
];
