import type { Context } from "#server/platform/context";
import type { EventAccess } from "#server/wedding/events/access-event";
import { getVisibleGuest } from "#server/wedding/guests/get-guest";
import { SAMPLE_NAME } from "#shared/wedding/card-layout";
import type { CardGuest } from "./drawing/card-version.ts";

/** For previews and test messages. Its pass is not valid. */
export const SAMPLE_GUEST: CardGuest = {
  title: "",
  name: SAMPLE_NAME,
  pass: "0".repeat(28),
  language: "ar",
};

/** Whom a preview is drawn for: one of the event's guests, or else a sample. */
export async function previewGuest(
  ctx: Context,
  access: EventAccess,
  { guestId, name }: { guestId?: string; name?: string },
): Promise<CardGuest & { sectionId?: string | null }> {
  if (!guestId) return { ...SAMPLE_GUEST, name: name || SAMPLE_GUEST.name };
  return getVisibleGuest(ctx, access, guestId);
}
