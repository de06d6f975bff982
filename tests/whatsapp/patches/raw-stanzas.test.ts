import { expect, test, vi } from "vitest";
import {
  onAnyFrame,
  onReceipt,
  onServerAck,
} from "#server/messaging/channels/baileys/patches/raw-stanzas";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { linked } = useBareBaileys();

test("Baileys still has no event for an acknowledgement, which the patch hears", async () => {
  const { socket, account, roundTrip } = await linked();
  const [update, ack, frame] = [vi.fn(), vi.fn(), vi.fn()];
  socket.ev.on("messages.update", update);
  onServerAck(socket, ack);
  onAnyFrame(socket, frame);
  account.ack("A");
  await roundTrip();
  socket.ev.flush();
  expect([update.mock.calls, ack.mock.calls]).toEqual([[], [["A", undefined]]]);
  expect(frame).toHaveBeenCalled();
});

test("Baileys' buffer still lets a late delivery overwrite a read, and the patch hears both", async () => {
  const { socket, account, roundTrip } = await linked();
  const [statuses, types] = [[], []];
  socket.ev.on("messages.update", (updates) =>
    statuses.push(...updates.map(({ update }) => update.status)),
  );
  onReceipt(socket, ({ attrs }) => types.push(attrs.type));
  await roundTrip();
  const key = { id: "A", remoteJid: lidJid(anyPhone()) };
  socket.ev.buffer();
  for (const status of [4, 3]) socket.ev.emit("messages.update", [{ key, update: { status } }]);
  socket.ev.flush();
  expect(statuses).toEqual([3]);

  for (const type of ["read", undefined]) account.receipt({ id: "B", to: anyPhone() }, type);
  await roundTrip();
  expect(types).toEqual(["read", undefined]);
});
