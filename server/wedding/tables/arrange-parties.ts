import type { MadeMove, SeatedGuest, Seating } from "#shared/routes/tables";

/** Guests with no table who must sit together. Each one's chairs include their companions'. */
interface Party {
  guests: SeatedGuest[];
  group: string;
  chairs: number;
  accepted: boolean;
  /** Where others of the party already sit. The rest join them or stay without a table. */
  beside?: Place[];
}

interface Place {
  name: string;
  free: number;
  groups: Set<string>;
}

/**
 * Chooses tables for those who have none. It splits no party, overfills no table, skips tables of
 * unknown size and moves nobody. Those who accepted choose first. A group fills its own tables, then
 * empty ones, and joins another group only when there is no other room.
 */
export function arrangeParties(
  { tables, unseated }: Pick<Seating, "tables" | "unseated">,
  includePending: boolean,
): { moves: MadeMove[]; left: number } {
  const places: Place[] = [];
  const placesOfParty = new Map<string, Place[]>();
  for (const { name, size, accepted, waiting, guests } of tables) {
    const groups = new Set(guests.map(({ group }) => group));
    const place = { name, free: (size ?? 0) - accepted - waiting, groups };
    if (place.free > 0) places.push(place);
    for (const { party } of guests) {
      placesOfParty.set(party, [...(placesOfParty.get(party) ?? []), place]);
    }
  }
  const parties = [...Map.groupBy(unseated, ({ party }) => party)].map(([party, guests]) => ({
    guests,
    group: guests[0]?.group ?? "",
    chairs: chairsFor(guests),
    accepted: guests.some(({ rsvp }) => rsvp === "accepted"),
    beside: placesOfParty.get(party),
  }));

  const moves: MadeMove[] = [];
  /** Gives the parties for which `choose` found no place. */
  function seatAll(waiting: Party[], choose: (party: Party) => Place | undefined): Party[] {
    const left: Party[] = [];
    for (const party of waiting) {
      const place = choose(party);
      if (!place) {
        left.push(party);
        continue;
      }
      place.free -= party.chairs;
      for (const { id, group } of party.guests) {
        place.groups.add(group);
        moves.push({ guestId: id, from: "", to: place.name });
      }
    }
    return left;
  }

  const rounds = [parties.filter(({ accepted }) => accepted)];
  if (includePending) rounds.push(parties.filter(({ accepted }) => !accepted));
  const left = rounds.flatMap((round) => {
    const joining = round.filter(({ beside }) => beside);
    const apart = seatAll(joining, (party) => tightest(party.beside ?? [], party));
    const others = largestFirst(round.filter(({ beside }) => !beside));
    const mixing = seatAll(others, (party) => placeWithGroup(places, party));
    return [...apart, ...seatAll(mixing, (party) => tightest(places, party))];
  });
  return { moves, left: left.flatMap(({ guests }) => guests).length };
}

function chairsFor(some: { chairs: number }[]): number {
  return some.reduce((sum, { chairs }) => sum + chairs, 0);
}

/** Group by group. Large parties lead, since small ones can fill the gaps that they leave. */
function largestFirst(parties: Party[]): Party[] {
  return [...Map.groupBy(parties, ({ group }) => group).values()]
    .sort((a, b) => chairsFor(b) - chairsFor(a))
    .flatMap((group) => group.sort((a, b) => b.chairs - a.chairs));
}

function placeWithGroup(places: Place[], party: Party): Place | undefined {
  const own = places.filter(({ groups }) => groups.has(party.group));
  return (
    tightest(own, party) ??
    places.find(({ groups, free }) => groups.size === 0 && free >= party.chairs)
  );
}

/** The place that the party leaves with the fewest free chairs. */
function tightest(places: Place[], { chairs }: Party): Place | undefined {
  let best: Place | undefined;
  for (const place of places) {
    if (place.free >= chairs && (!best || place.free < best.free)) best = place;
  }
  return best;
}
