import { type CloudAccount, readCloudAccount } from "#server/messaging/channels/cloud/account";
import { readApprovals } from "#server/messaging/channels/cloud/approvals";
import { createCloudChannel } from "#server/messaging/channels/cloud/channel";
import { chooseEdition } from "#server/messaging/channels/cloud/choose-edition";
import { countReached, readContactState } from "#server/messaging/channels/cloud/contacts";
import { timeUntilRoom } from "#server/messaging/channels/cloud/daily-cap";
import { FREE_IN_WINDOW, RESULT_OF_OBSTACLE } from "#server/messaging/channels/cloud/send-message";
import { renderTemplate } from "#server/messaging/channels/cloud/templates";
import type {
  Channel,
  ChannelListener,
  OutgoingMessage,
  SendResult,
} from "#server/messaging/manager/channel";
import type { Context } from "#server/platform/context";
import { HOUR } from "#shared/basics/dates";
import { SimulatedConnection } from "./connection.ts";

/** The Cloud API channel, except that the demo's own official number is on the simulator. */
export function createOfficialChannel(ctx: Context): Channel {
  const cloud = createCloudChannel(ctx);
  return {
    ...cloud,
    async connect(numberId, listener) {
      const account = ctx.config.demo ? await readCloudAccount(ctx) : null;
      return account?.simulated && account.numberId === numberId
        ? new SimulatedOfficialConnection(ctx, account, listener)
        : cloud.connect(numberId, listener);
    },
  };
}

/** It keeps Meta's rules: a template outside the 24-hour window, and the daily cap. */
class SimulatedOfficialConnection extends SimulatedConnection {
  readonly #ctx: Context;
  readonly #account: CloudAccount;

  constructor(ctx: Context, account: CloudAccount, listener: ChannelListener) {
    super(ctx, account.numberId, listener);
    this.#ctx = ctx;
    this.#account = account;
  }

  override async send(message: OutgoingMessage): Promise<SendResult> {
    const ctx = this.#ctx;
    const account = this.#account;
    const { inWindow, counted } = await readContactState(ctx, message.phone);
    if (inWindow && FREE_IN_WINDOW.includes(message.kind)) return super.send(message);

    const approvals = await readApprovals(ctx, account.numberId);
    const { edition, obstacle } = chooseEdition(account, approvals, message, ctx.clock.now());
    if (obstacle) return RESULT_OF_OBSTACLE[obstacle];
    const wait = inWindow || counted ? 0 : await timeUntilRoom(ctx, account, message.kind);
    if (wait > 0) return { outcome: "retry", afterMs: Math.min(wait, HOUR), detail: "daily_cap" };

    const { text } = renderTemplate(message, edition);
    const result = await super.send({ ...message, text, media: edition.header && message.media });
    if (result.outcome === "sent" && !inWindow) await countReached(ctx, message.phone);
    return result;
  }
}
