import { SAMPLE_NAME } from "../../shared/card-layout.ts";
import type { Event } from "../../shared/schema/events.ts";
import { getGuest } from "../guests/get-guest.ts";
import type { Context } from "../platform/context.ts";
import { notFound } from "../platform/errors.ts";
import type { Bearer } from "./card-version.ts";

/** Its pass opens no door. */
export const SAMPLE_GUEST: Bearer = {
  title: "",
  name: SAMPLE_NAME,
  pass: "0".repeat(28),
  language: "ar",
};

/** Whom a preview is drawn for: one of the event's guests, or else a sample. */
export async function previewGuest(
  ctx: Context,
  event: Event,
  { guestId, name }: { guestId?: string; name?: string },
): Promise<Bearer> {
  if (!guestId) return { ...SAMPLE_GUEST, name: name || SAMPLE_GUEST.name };
  const { guest } = await getGuest(ctx, event.hostId, guestId);
  if (guest.eventId !== event.id) throw notFound("لم نجد هذا المدعو.");
  return guest;
}
