import type { Context } from "#server/platform/context";
import type { Guest } from "#shared/schema/guests";

export function inviteUrl(ctx: Context, guest: Pick<Guest, "token">): string {
  return `${ctx.config.PUBLIC_URL}/i/${guest.token}`;
}

export function viewGuest<Row extends Guest>(
  ctx: Context,
  guest: Row,
): Row & { inviteUrl: string } {
  return { ...guest, inviteUrl: inviteUrl(ctx, guest) };
}
