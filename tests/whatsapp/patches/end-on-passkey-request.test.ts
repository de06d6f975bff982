import { expect, test } from "vitest";
import {
  endOnPasskeyRequest,
  PasskeyRequested,
} from "#server/messaging/channels/baileys/patches/end-on-passkey-request";
import { useBareBaileys } from "../../support/whatsapp/bare-socket.ts";
import { node } from "../../support/whatsapp/stanzas.ts";

const { unlinked } = useBareBaileys();

test("Baileys still does nothing about a request for a passkey", async () => {
  const { socket, pairing } = await unlinked();
  const answers = [];
  pairing.link.on("stanza", (stanza) => stanza.attrs.xmlns === "md" && answers.push(stanza));
  pairing.askForPasskey();
  await new Promise((resolve) => socket.ws.once("CB:notification", resolve));
  await socket.sendNode(node("last"));
  await new Promise((resolve) =>
    pairing.link.on("stanza", ({ tag }) => tag === "last" && resolve()),
  );
  expect([socket.ws.isOpen, answers]).toEqual([true, []]);
});

test("patched, the linking ends", async () => {
  const { pairing, closed } = await unlinked({ patch: endOnPasskeyRequest });
  pairing.askForPasskey();
  expect(await closed).toBeInstanceOf(PasskeyRequested);
});
