/** `breachesOf` takes what `simulateRestore` saw in the copy, and the ids that left the original. */
function ofRestores(breachesOf) {
  return async ({ seen: { restores }, deliveries }) => {
    const leftBefore = new Set(deliveries.map(({ id }) => id));
    return [
      restores.flatMap(({ waited }) => waited).length,
      restores.flatMap((restore) => breachesOf(restore, leftBefore)),
    ];
  };
}

export const restoreChecks = [
  {
    rule: "1",
    claim: "a restored copy repeated no message by itself",
    verify: ofRestores(({ arrivedIds }, leftBefore) =>
      arrivedIds.filter((id) => leftBefore.has(id)),
    ),
  },
  {
    rule: "1 2",
    claim: "each invitation that waited in the backup was resent once, for free",
    verify: ofRestores(({ waited, repeats, arrivedIds }) =>
      waited.flatMap(({ id, guest_id }) => {
        const own = repeats.filter((repeat) => repeat.guest_id === guest_id);
        if (own.length !== 1) return `${id} was resent ${own.length} times`;
        const [{ charged, status, wire_id }] = own;
        if (charged) return `${id} was charged again`;
        return status === "failed" || arrivedIds.includes(wire_id) ? [] : `${id} did not arrive`;
      }),
    ),
  },
  {
    rule: "1",
    claim: "no more had left since the backup than each host was told",
    verify: ofRestores(({ waited, told }, leftBefore) =>
      told.flatMap(({ hostId, mayHaveLeft }) => {
        const left = waited.filter((row) => row.host_id === hostId && leftBefore.has(row.wire_id));
        return left.length <= mayHaveLeft ? [] : `${hostId}: ${left.length} for ${mayHaveLeft}`;
      }),
    ),
  },
];
