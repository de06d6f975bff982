import {
  isLidUser,
  type proto,
  type SignalDataSet,
  toNumber,
  type WASocket,
} from "@whiskeysockets/baileys";

/**
 * Stores the contact tokens of past chats where Baileys looks for them. It would store them itself,
 * but accepting RECENT history makes it hold every event back for up to 20 s after linking.
 */
export async function storeContactTokens(
  { authState: { keys }, signalRepository }: WASocket,
  chats: proto.IConversation[],
): Promise<void> {
  const withToken = chats.filter((chat) => chat.id && chat.tcToken?.length);
  const pairs = await signalRepository.lidMapping.getLIDsForPNs(withToken.map(({ id }) => `${id}`));
  const lids = new Map(pairs?.map(({ pn, lid }) => [pn, lid]));
  const byAddress = new Map(
    withToken.map((chat) => {
      const id = `${chat.id}`;
      return [isLidUser(id) ? id : (lids.get(id) ?? id), chat];
    }),
  );
  const stored = await keys.get("tctoken", [...byAddress.keys()]);
  const tctoken: SignalDataSet["tctoken"] = {};
  for (const [jid, chat] of byAddress) {
    const givenAt = toNumber(chat.tcTokenTimestamp);
    if (givenAt <= Number(stored[jid]?.timestamp ?? 0)) continue;
    tctoken[jid] = {
      senderTimestamp: toNumber(chat.tcTokenSenderTimestamp) || undefined,
      ...stored[jid],
      token: Buffer.from(chat.tcToken ?? []),
      timestamp: String(givenAt),
    };
  }
  await keys.set({ tctoken });
}
