import { expect, test } from "vitest";
import { endSocket } from "#server/messaging/channels/baileys/patches/close-deaf-socket";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

test("Baileys still waits for a deaf server, and the patch stops waiting", async () => {
  const [bare, patched] = [await linked(), await linked()];
  for (const { account } of [bare, patched]) account.link.deaf = true;
  void bare.socket.end(undefined);
  await endSocket(patched.socket, patched.closed);
  expect([bare.isClosed(), patched.isClosed()]).toEqual([false, true]);
  bare.account.link.deaf = false;
});
