import { expect, test } from "vitest";
import { stayOffline } from "#server/messaging/channels/baileys/patches/stay-offline";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";

const { linked } = useBareBaileys();

async function presencesAfterUpdates(patch) {
  const { socket, account, roundTrip } = await linked({ patch });
  socket.ev.emit("creds.update", { accountSyncCounter: 2 });
  socket.ev.emit("creds.update", { me: { ...socket.user, name: "أم نورة" } });
  await roundTrip();
  expect(socket.authState.creds).toMatchObject({ accountSyncCounter: 2, me: { name: "أم نورة" } });
  return account.presences;
}

test("Baileys still goes online when its credentials change", async () => {
  expect(await presencesAfterUpdates()).toEqual(["unavailable", "available", "available"]);
});

test("patched, it stays offline, and says so under its new name", async () => {
  expect(await presencesAfterUpdates(stayOffline)).toEqual(["unavailable", "unavailable"]);
});
