/** What one account may hold. Real use stays far below these; they keep one from filling the disk. */
export const HOST_LIMITS = {
  events: 100,
  guestsInEvent: 100_000,
  guests: 200_000,
  /** Cards, their originals and their posters. */
  mediaMegabytes: 150,
  /** Lists that were uploaded and not yet approved. */
  previewMegabytes: 100,
  /** In each process. */
  exportsAtOnce: 3,
} as const;
