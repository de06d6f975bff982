/** The guests who were invited by a plan. Nothing but the invitation is ever sent to them. */
async function plannedGuests({ seen, deliveries }, sql) {
  const rows = await sql(`
    select guests.id, delivery, moved_because, (
      select coalesce(sum(sent_delta), 0)::int from outbox own join ledger
        on cause in ('invitation:' || own.id, 'refund:' || own.id) where own.guest_id = guests.id
    ) as cost
    from guests join outbox on outbox.id = invitation_id where outbox.via is not null`);
  const byId = new Map(rows.map((row) => [row.id, row]));
  const shown = Map.groupBy(
    deliveries.filter(({ resent }) => !resent),
    ({ to }) => to,
  );
  return seen.guests
    .filter(({ fate }) => fate)
    .map((guest) => ({
      ...guest,
      ...byId.get(guest.id),
      channels: (shown.get(guest.phone) ?? []).map(({ via }) => via),
    }));
}

function ofPlannedGuests(isWrong) {
  return async (evidence, sql) => {
    const guests = await plannedGuests(evidence, sql);
    const breaches = guests
      .filter(isWrong)
      .map(
        ({ id, fate, delivery, channels, cost }) =>
          `${id} (${fate}) is ${delivery}, cost ${cost}, and got [${channels}]`,
      );
    return [guests.length, breaches];
  };
}

export const channelChecks = [
  {
    rule: "1",
    claim: "no guest got the invitation by two channels",
    verify: ofPlannedGuests(({ channels }) => channels.length > 1),
  },
  {
    rule: "1",
    claim: "no planned invitation was lost: it arrived, shows as unknown, or came to the host",
    verify: ofPlannedGuests(
      ({ channels, delivery, leftToHost }) =>
        channels.length === 0 && delivery !== "unknown" && !leftToHost,
    ),
  },
  {
    rule: "2",
    claim: "each planned invitation cost one, or nothing when the host gave it up",
    verify: ofPlannedGuests(({ cost, leftToHost }) => cost !== (leftToHost ? 0 : 1)),
  },
  {
    rule: "1",
    claim: "invitations changed channel, and arrived by the official number and by SMS",
    async verify(evidence, sql) {
      const moved = (await plannedGuests(evidence, sql)).filter((guest) => guest.moved_because);
      const used = moved.flatMap(({ channels }) => channels);
      const unused = ["official", "sms"].filter((channel) => !used.includes(channel));
      return [moved.length, unused.map((channel) => `none moved to ${channel}`)];
    },
  },
  {
    rule: "1",
    claim: "a worker was killed just as a message changed channel",
    async verify({ seen: { killsMidChange: kills } }) {
      return [kills.length, kills.length > 0 ? [] : ["no kill met a change"]];
    },
  },
];
