import { expect, test, vi } from "vitest";
import { hearWhileDecrypting } from "#server/messaging/channels/baileys/patches/hear-while-decrypting";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

test("Baileys still acknowledges a message that its listener has not stored", async () => {
  const { socket, account } = await linked();
  socket.ev.on("messages.upsert", () => new Promise(() => {}));
  await account.hearFrom(anyPhone(), "سأحضر");
  await expect.poll(() => account.backlog).toBe(0);
});

test("patched, it stays with WhatsApp while it is being stored, and when that fails", async () => {
  const storing = Promise.withResolvers();
  const store = vi.fn(() => storing.promise);
  const client = await linked({ patch: (socket) => hearWhileDecrypting(socket, store) });
  await client.account.hearFrom(anyPhone(), "سأحضر");
  await expect.poll(() => store.mock.calls[0]?.[0].message.conversation).toBe("سأحضر");
  await client.roundTrip();
  storing.reject(new Error("the database is away"));
  await client.closed;
  expect(client.account.backlog).toBe(1);
});
