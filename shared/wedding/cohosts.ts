export const COHOST_LIMITS = {
  inEvent: 20,
  /** Over all of a host's events, removed ones too, since each addition writes to a phone. */
  addedInADay: 40,
} as const;

/** The event as a guest is shown it: a co-host's guests are invited in the co-host's name. */
export function fromInviter<Shown extends { sender: string }>(
  event: Shown,
  guest?: { inviterName?: string } | null,
): Shown {
  return guest?.inviterName ? { ...event, sender: guest.inviterName } : event;
}
