import { expect, test } from "vitest";
import { flushOnClose } from "#server/messaging/channels/baileys/patches/flush-on-close";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { linked } = useBareBaileys();

async function reportedOfBuffered(patch) {
  const { socket } = await linked({ patch });
  const reported = [];
  socket.ev.on("messages.upsert", ({ messages }) => reported.push(...messages));
  socket.ev.buffer();
  const key = { id: "A", remoteJid: lidJid(anyPhone()) };
  socket.ev.emit("messages.upsert", { messages: [{ key }], type: "notify" });
  socket.ev.flush = holdUntilClosed(socket);
  await socket.end(undefined);
  return reported.length;
}

/** Baileys also flushes on timers of its own, which would hide what closing does. */
function holdUntilClosed({ ev: { flush }, ws }) {
  return () => ws.isClosed && flush();
}

test("Baileys still discards buffered messages on closing", async () => {
  expect(await reportedOfBuffered()).toBe(0);
});

test("patched, it reports them", async () => {
  expect(await reportedOfBuffered(flushOnClose)).toBe(1);
});
