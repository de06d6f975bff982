import type { Event } from "#shared/schema/events";
import type { Guest } from "#shared/schema/guests";

/** The texts that hold the names which a guest may write: the couple's, the hosts' and their own. */
export function namesIn(invitations: { event: Event; guest?: Guest }[]): string[] {
  return invitations.flatMap(({ event, guest }) => [
    event.title,
    event.occasion,
    event.sender,
    guest?.name ?? "",
  ]);
}
