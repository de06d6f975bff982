import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import type { Context } from "#server/platform/context";
import { DAY, later } from "#shared/basics/dates";
import { cloudContacts } from "#shared/schema/cloud";

export interface ContactState {
  /** They wrote within 24 hours, so free text is allowed and the cap does not apply. */
  inWindow: boolean;
  /** They are already among the people that the cap has counted. */
  counted: boolean;
}

/** Meta's window and its cap both look back 24 hours. */
export function dayAgo(ctx: Context): Date {
  return later(ctx.clock.now(), -DAY);
}

export async function readContactState(ctx: Context, phone: string): Promise<ContactState> {
  const [row] = await ctx.db.select().from(cloudContacts).where(hasPhone(ctx, phone));
  const recent = (at?: Date | null): boolean => Boolean(at && at > dayAgo(ctx));
  return { inWindow: recent(row?.heardAt), counted: recent(row?.reachedAt) };
}

/** A webhook may come days late, so the window runs from when the message was written. */
export async function openWindow(ctx: Context, phone: string, heardAt: Date): Promise<void> {
  await ctx.db
    .insert(cloudContacts)
    .values({ phone: hash(ctx, phone), heardAt })
    .onConflictDoUpdate({
      target: cloudContacts.phone,
      set: { heardAt: sql`greatest(${cloudContacts.heardAt}, excluded.heard_at)` },
    });
}

export async function closeWindow(ctx: Context, phone: string): Promise<void> {
  await ctx.db
    .update(cloudContacts)
    .set({ heardAt: null })
    .where(and(hasPhone(ctx, phone), gt(cloudContacts.heardAt, dayAgo(ctx))));
}

export async function countReached(ctx: Context, phone: string): Promise<void> {
  const reachedAt = ctx.clock.now();
  await ctx.db
    .insert(cloudContacts)
    .values({ phone: hash(ctx, phone), reachedAt })
    .onConflictDoUpdate({ target: cloudContacts.phone, set: { reachedAt } });
}

function hasPhone(ctx: Context, phone: string): SQL {
  return eq(cloudContacts.phone, hash(ctx, phone));
}

function hash(ctx: Context, phone: string): string {
  return ctx.secrets.hash("cloud-contact", phone);
}
