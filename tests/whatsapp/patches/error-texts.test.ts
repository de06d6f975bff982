import { expect, test } from "vitest";
import {
  ranOutOfQrCodes,
  wasThrownBeforeWriting,
} from "#server/messaging/channels/baileys/patches/error-texts";
import { anyPhone, useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { lidJid } from "../../support/whatsapp/stanzas.ts";

const { whatsapp, dial, linked } = useBareBaileys();
const relay = (socket) =>
  socket.relayMessage(lidJid(anyPhone()), { conversation: "حياكم" }, {}).catch((error) => error);

test("QR codes that ran out still share their code with every time-out", async () => {
  whatsapp.server.refs = 0;
  const error = await dial().closed;
  expect([error.output.statusCode, ranOutOfQrCodes(error)]).toEqual([408, true]);
});

test("a message that could not be encrypted, or met a closed socket, is known not to have left", async () => {
  const { socket } = await linked();
  socket.signalRepository.encryptMessage = () => Promise.reject(new Error("no session"));
  expect(wasThrownBeforeWriting(await relay(socket))).toBe(true);
  await socket.end(undefined);
  expect(wasThrownBeforeWriting(await relay(socket))).toBe(true);
  expect(whatsapp.server.deliveries).toEqual([]);
});
