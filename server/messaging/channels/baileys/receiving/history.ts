import { promisify } from "node:util";
import { inflate } from "node:zlib";
import { processHistoryMessage, proto, toNumber, type WASocket } from "@whiskeysockets/baileys";
import { retry } from "#server/platform/waiting";
import { type ChatTimer, rememberTimers } from "../chat-timers.ts";
import { isPerson } from "../jids.ts";
import type { Keyring } from "../keys/keyring.ts";
import { download, type Network } from "../network.ts";
import { saltInHistory } from "../patches/account-salt.ts";
import { storeContactTokens } from "../patches/history-contact-tokens.ts";
import { rememberHistorySalt } from "../salt.ts";

const { INITIAL_BOOTSTRAP, NON_BLOCKING_DATA, RECENT } = proto.HistorySync.HistorySyncType;
const USEFUL_KINDS = [INITIAL_BOOTSTRAP, NON_BLOCKING_DATA, RECENT];
const MAX_BYTES = 128 * 1024 * 1024;
const BACKOFF = { retries: 2, minTimeout: 500, factor: 4 };

/**
 * Takes what sending needs from the history that the phone shares at linking: addresses, contact
 * tokens, disappearing timers and the salt. Nothing of what was said is kept.
 */
export async function learnFromHistory(
  socket: WASocket,
  { keyring, network }: { keyring: Keyring; network: Network },
  notice: proto.Message.IHistorySyncNotification,
): Promise<void> {
  if (!USEFUL_KINDS.includes(Number(notice.syncType))) return;
  const packed = notice.initialHistBootstrapInlinePayload?.length
    ? notice.initialHistBootstrapInlinePayload
    : await retry(() => download(network, notice, "md-msg-hist"), BACKOFF);
  const encoded = await promisify(inflate)(packed, { maxOutputLength: MAX_BYTES });

  const salt = saltInHistory(encoded);
  if (salt?.length) await rememberHistorySalt(keyring, salt);
  const history = processHistoryMessage(proto.HistorySync.decode(encoded));
  const chats = history.chats.filter(({ id }) => isPerson(id));
  await socket.signalRepository.lidMapping.storeLIDPNMappings(history.lidPnMappings);
  await rememberTimers(keyring, timersOf(chats));
  await storeContactTokens(socket, chats);
}

function timersOf(chats: proto.IConversation[]): Map<string, ChatTimer> {
  const timers = new Map<string, ChatTimer>();
  for (const { id, ephemeralExpiration: seconds, ephemeralSettingTimestamp } of chats) {
    if (id && seconds) timers.set(id, { seconds, setAt: toNumber(ephemeralSettingTimestamp) });
  }
  return timers;
}
