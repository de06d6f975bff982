import { startCloud } from "../../tests/support/cloud-server.ts";
import { startUnifonic } from "../../tests/support/sms-gateways.ts";
import { startWhatsApp } from "../../tests/support/whatsapp/server.ts";

/** The stand-ins for WhatsApp, Meta and an SMS gateway, which know what reached each phone. */
export async function startWitnesses(stack, whatsAppOptions) {
  const stop = (server) => server.stop();
  const whatsapp = stack.adopt(await startWhatsApp(whatsAppOptions), stop);
  const cloud = stack.adopt(await startCloud(), stop);
  const sms = stack.adopt(await startUnifonic(), stop);
  return {
    whatsapp,
    cloud,
    sms,
    addresses: {
      WHATSAPP_WS_URL: whatsapp.url,
      WHATSAPP_CLOUD_URL: cloud.url,
      UNIFONIC_URL: sms.url,
    },
    arrived: () => [
      // What a number sends to itself is Baileys talking to its owner's phone.
      ...whatsapp.deliveries
        .filter(({ from, to }) => from !== to)
        .map(({ content, ...delivery }) => ({ ...delivery, via: "linked" })),
      ...cloud.deliveries
        .filter(({ dropped }) => !dropped)
        .map(({ id, to, text }) => ({ id, to, text, via: "official" })),
      ...sms.deliveries.map(({ id, phone, text }) => ({ id, to: phone, text, via: "sms" })),
    ],
  };
}
