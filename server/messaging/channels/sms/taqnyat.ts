import { z } from "zod";
import { callGateway, UNREADABLE } from "./call-gateway.ts";
import type { GatewayAnswer, Provider } from "./provider.ts";

const TAQNYAT = "https://api.taqnyat.sa";

/** A list of phones comes as a text that is not JSON: "[966500000000,]". */
const phones = z.string().transform((list): string[] => list.match(/\d+/g) ?? []);
const sorted = z.object({ accepted: phones, rejected: phones });
const refusal = z.object({ statusCode: z.coerce.number().min(400).max(499), message: z.string() });

/** Its delivery reports are not documented, so its messages stay `sent`. */
export const taqnyat: Provider = {
  urlSetting: "TAQNYAT_URL",
  send({ TAQNYAT_URL = TAQNYAT }, { credential, sender }, { phone, text }) {
    const recipient = phone.slice(1);
    const request = {
      method: "POST",
      headers: { authorization: `Bearer ${credential}`, "content-type": "application/json" },
      body: JSON.stringify({ recipients: [Number(recipient)], body: text, sender }),
    };
    return callGateway(`${TAQNYAT_URL}/v1/messages`, request, (_status, body) => {
      const lists = sorted.safeParse(body).data;
      if (lists?.accepted.includes(recipient)) return { kind: "accepted" };
      if (lists?.rejected.includes(recipient)) return { kind: "refused", detail: "rejected" };
      return readRefusal(body);
    });
  },
  check({ TAQNYAT_URL = TAQNYAT }, credential) {
    const headers = { authorization: `Bearer ${credential}` };
    return callGateway(`${TAQNYAT_URL}/account/balance`, { headers }, (status, body) =>
      status < 300 && body && !refusal.safeParse(body).success
        ? { kind: "accepted" }
        : readRefusal(body),
    );
  },
};

/** Nearly every refusal is a 400, so only its words tell the causes apart. */
function readRefusal(body: unknown): GatewayAnswer {
  const parsed = refusal.safeParse(body);
  if (!parsed.success) return UNREADABLE;
  const { statusCode, message } = parsed.data;
  if (/balance/i.test(message)) return { kind: "blocked", problem: "balance" };
  if (/sender/i.test(message)) return { kind: "blocked", problem: "sender" };
  if (statusCode === 401 || /bearer|token|credential/i.test(message)) {
    return { kind: "blocked", problem: "credential" };
  }
  return { kind: "refused", detail: `HTTP ${statusCode}` };
}
