import type { Channel } from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { socketlessChannel } from "../socketless-channel.ts";
import { readSmsAccount, writeSmsAccount } from "./account.ts";
import { RETRY_MS, sendMessage } from "./send-message.ts";

/** A gateway has no phone. Its row holds this instead, since a row with none is a link not yet made. */
export const GATEWAY_LABEL = "SMS";

export function createSmsChannel(ctx: Context): Channel {
  return socketlessChannel({
    kind: "sms",
    retryMs: RETRY_MS,
    readAccount: () => readSmsAccount(ctx),
    deleteAccount: () => writeSmsAccount(ctx, null),
    phoneOf: () => GATEWAY_LABEL,
    send: (account, message) => sendMessage(ctx, account, message),
  });
}
