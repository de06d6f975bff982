import { expect, test, vi } from "vitest";
import { containFailures } from "#server/messaging/channels/baileys/patches/contain-failures";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { node } from "../../support/whatsapp/stanzas.ts";

const { linked } = useBareBaileys();
const malformed = node("ib");

test("Baileys' handler still rejects on a malformed stanza", async () => {
  const { socket } = await linked();
  const [handler] = socket.ws.listeners("CB:ib,,dirty");
  await expect(handler(malformed)).rejects.toThrow();
});

test("patched, the failure is reported, and only an unreadable frame ends the socket", async () => {
  const report = vi.fn();
  const { socket, account, closed } = await linked({
    patch: (each) => containFailures(each, report),
  });
  await socket.ws.listeners("CB:ib,,dirty")[0](malformed);
  expect([report.mock.calls.length, socket.ws.isOpen]).toEqual([1, true]);
  account.link.write(Buffer.alloc(40));
  expect((await closed).message).toBe("a frame was unreadable");
});
