import { and, eq } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { type Guest, guests } from "#shared/schema/guests";
import { linkWorks } from "#shared/wedding/link-payment";
import { GUEST_OPTED_OUT, type GuestWithOptOut } from "../opted-out.ts";

export function inviteUrl(ctx: Context, guest: Pick<Guest, "token">): string {
  return `${ctx.config.PUBLIC_URL}/i/${guest.token}`;
}

export function viewLink(ctx: Context, guest: Guest): { inviteUrl: string; linkWorks: boolean } {
  return { inviteUrl: inviteUrl(ctx, guest), linkWorks: linkWorks(guest) };
}

export async function viewGuest(
  ctx: Context,
  guest: Guest,
): Promise<GuestWithOptOut & ReturnType<typeof viewLink>> {
  const optedOut = (await ctx.db.$count(guests, and(eq(guests.id, guest.id), GUEST_OPTED_OUT))) > 0;
  return { ...guest, optedOut, ...viewLink(ctx, guest) };
}
