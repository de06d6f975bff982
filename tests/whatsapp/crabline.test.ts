import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startWhatsAppServer } from "@openclaw/crabline";
import { expect, onTestFinished, test } from "vitest";
import { createBaileysChannel } from "#server/messaging/channels/baileys/channel";
import { useApp } from "../support/app.ts";
import { newPhone } from "../support/people.ts";
import { seedPairedNumber } from "../support/whatsapp/seed.ts";
import { phoneJid } from "../support/whatsapp/stanzas.ts";
import { dial, eventually, outgoing } from "./harness.ts";

const app = useApp({ env: { ROLE: "web" } });

test("a server that we did not write decrypts our text, and we read its reply", async () => {
  const number = await seedPairedNumber(app.ctx, null, newPhone());
  const folder = mkdtempSync(join(tmpdir(), "crabline-"));
  const recorded = [];
  const { manifest, close } = await startWhatsAppServer({
    host: "127.0.0.1",
    port: 0,
    selfJid: phoneJid(number.phone),
    recorderPath: join(folder, "events.jsonl"),
    onEvent: (event) => void recorded.push(event),
  });
  onTestFinished(() => close().finally(() => rmSync(folder, { recursive: true })));
  const config = { ...app.ctx.config, WHATSAPP_WS_URL: manifest.endpoints.baileysWebSocketUrl };
  const { connection, next } = await dial(createBaileysChannel({ ...app.ctx, config }), number.id);
  await next("open");

  const message = outgoing();
  expect(await connection.send(message)).toEqual({ outcome: "sent" });
  await eventually(() => JSON.stringify(recorded)).toContain(message.text);

  const guest = phoneJid(message.phone);
  await fetch(manifest.endpoints.adminInboundUrl, {
    method: "POST",
    headers: { "content-type": "application/json", "x-crabline-admin-token": manifest.adminToken },
    body: JSON.stringify({ chatJid: guest, senderJid: guest, text: "نتشرف بالحضور" }),
  });
  const reply = { phone: message.phone, text: "نتشرف بالحضور", fromOwner: false };
  expect((await next("message")).message).toMatchObject(reply);
});
