import { and, isNotNull } from "drizzle-orm";
import { recordAudit } from "#server/ledger/audit/record-audit";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { ownedBy } from "#server/messaging/outbox/pacing/number-records";
import {
  changeChannelSettings,
  channelSettings,
} from "#server/messaging/outbox/ways/channel-settings";
import { spentToday, toRiyals } from "#server/messaging/outbox/ways/spending";
import { platformWayOf } from "#server/messaging/outbox/ways/way-of";
import { type Context, inTransaction } from "#server/platform/context";
import { conflict } from "#server/platform/errors";
import type { Actor } from "#server/platform/http/binding";
import { announce } from "#server/platform/live";
import { readSetting } from "#server/platform/settings";
import type { ChannelsChange, ChannelsView } from "#shared/routes/numbers/channels";
import { numbers, type WhatsAppNumber } from "#shared/schema/numbers";
import { lockNumbersOf } from "../get-number.ts";
import { assignNumber } from "./assign-number.ts";

/** The system numbers that are open to hosts, and the official one whether or not it is. */
async function officialNumbers(ctx: Context): Promise<WhatsAppNumber[]> {
  const system = await ctx.db
    .select()
    .from(numbers)
    .where(and(ownedBy(null), isNotNull(numbers.phone)));
  return system.filter((number) => number.openToHosts || platformWayOf(number) === "official");
}

export async function viewChannels(ctx: Context): Promise<ChannelsView> {
  const settings = await readSetting(ctx, channelSettings);
  const official = await officialNumbers(ctx);
  return {
    ...settings,
    own: { allowed: settings.own, setUp: true },
    official: {
      allowed: official.some((number) => number.openToHosts),
      setUp: official.length > 0,
    },
    sms: { allowed: settings.sms, setUp: (await findSmsGateway(ctx)) !== null },
    spentToday: toRiyals(await spentToday(ctx)),
  };
}

/** What is left out stays as it is. */
export function changeChannels(
  ctx: Context,
  actor: Actor | null,
  change: ChannelsChange,
): Promise<void> {
  const { official, ...settings } = change;
  return inTransaction(ctx, async (tx) => {
    await lockNumbersOf(tx, null);
    if (official !== undefined) await switchOfficial(tx, actor, official);
    await changeChannelSettings(tx, settings);
    await recordAudit(tx, { action: "channels.changed", actor, detail: change });
    announce(tx, null, "numbers");
  });
}

async function switchOfficial(
  tx: Context,
  actor: Actor | null,
  openToHosts: boolean,
): Promise<void> {
  const official = await officialNumbers(tx);
  if (openToHosts === official.some((number) => number.openToHosts)) return;
  if (official.length === 0) {
    throw conflict("cloud_not_set_up", "أدخل بيانات الرقم الرسمي واحفظها أولًا.");
  }
  for (const { id, forSystem } of official)
    await assignNumber(tx, actor, id, { forSystem, openToHosts });
}
