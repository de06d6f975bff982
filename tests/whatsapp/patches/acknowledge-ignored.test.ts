import { expect, test, vi } from "vitest";
import {
  acknowledgeIgnored,
  isIgnoredChat,
} from "#server/messaging/channels/baileys/patches/acknowledge-ignored";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

async function answersToIgnored(patch) {
  const { socket, account, roundTrip } = await linked({ patch, shouldIgnoreJid: isIgnoredChat });
  const decrypt = vi.spyOn(socket.signalRepository, "decryptMessage");
  await account.hearFrom(anyPhone(), "في المجموعة", { group: "120363000000000001@g.us" });
  await account.hearFrom(anyPhone(), "حالة", { group: "status@broadcast" });
  account.postStatus(anyPhone());
  await roundTrip();
  await roundTrip();
  expect(decrypt).not.toHaveBeenCalled();
  return { refused: account.refused.length, unanswered: account.backlog };
}

test("Baileys still refuses ignored messages, and leaves a status unanswered", async () => {
  expect(await answersToIgnored()).toEqual({ refused: 2, unanswered: 1 });
});

test("patched, it acknowledges all three plainly", async () => {
  expect(await answersToIgnored(acknowledgeIgnored)).toEqual({ refused: 0, unanswered: 0 });
});
