import { expect, test } from "vitest";
import { openSessions } from "#server/messaging/channels/baileys/patches/skip-dead-devices";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { whatsapp, linked } = useBareBaileys();

test.each(["device", "request"])(
  "a 406 for the %s still fails Baileys' send, until the patch leaves the device out",
  async (deadDeviceFails) => {
    const [{ socket }, guest] = [await linked(), anyPhone()];
    Object.assign(whatsapp.server, { deadDeviceFails }).deadDevices.set(guest, [3]);
    const send = () => socket.relayMessage(lidJid(guest), { conversation: "حياكم" }, {});
    await expect(send()).rejects.toMatchObject({ data: 406 });

    await openSessions(socket, [lidJid(guest), lidJid(guest, 3)]);
    await send();
    await expect.poll(() => whatsapp.server.deliveriesTo(guest)).toMatchObject([{ text: "حياكم" }]);
  },
);
