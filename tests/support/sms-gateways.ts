import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { expect, vi } from "vitest";
import { findSmsGateway } from "#server/messaging/channels/sms/account";
import { listen } from "#server/platform/ports";
import { saveSms } from "#shared/routes/sms";

const SENDER = "Invatna";

/** How each company reads a request, and its status and body for each way that one can end. */
const DIALECTS = {
  unifonic: {
    path: "/rest/SMS/messages",
    read(request, body) {
      const isForm = request.headers["content-type"]?.includes("x-www-form-urlencoded");
      const form = Object.fromEntries(new URLSearchParams(isForm ? body : ""));
      const { AppSid, SenderID, Recipient, Body, CorrelationID, statusCallback } = form;
      return {
        credential: AppSid,
        sender: SenderID,
        recipient: Recipient,
        text: Body,
        id: CorrelationID,
        reportUrl: statusCallback,
      };
    },
    accepted: ({ id }) => [
      200,
      {
        success: "true",
        message: "",
        errorCode: "ER-00",
        data: { MessageID: 41000012345678, CorrelationID: id, Status: "Queued" },
      },
    ],
    credential: () => unifonicError(401, "Authentication failed"),
    sender: () => unifonicError(480, "This user cannot use specified SenderID"),
    balance: () => unifonicError(400, "Insufficient balance"),
    rejected: () => unifonicError(482, "Invalid dest num"),
  },
  taqnyat: {
    path: "/v1/messages",
    read(request, body) {
      const { recipients: [recipient] = [], body: text, sender } = JSON.parse(body || "{}");
      const credential = request.headers.authorization?.replace(/^Bearer /, "");
      return { credential, sender, recipient: String(recipient), text };
    },
    accepted: ({ recipient }) => taqnyatLists(`[${recipient},]`, "[]"),
    credential: () => [401, { statusCode: 401, message: "invalid credentials information" }],
    sender: () => [400, { statusCode: 400, message: "Sender Name is not accepted" }],
    balance: () => [400, { statusCode: 400, message: "Your balance is 0" }],
    rejected: ({ recipient }) => taqnyatLists("[]", `[${recipient},]`),
  },
};

function unifonicError(status, message) {
  return [status, { success: false, message, errorCode: `ER-${status}`, data: {} }];
}

function taqnyatLists(accepted, rejected) {
  return [201, { statusCode: 201, messageId: 5452899970, currency: "SAR", accepted, rejected }];
}

/**
 * A gateway on loopback, written from its maker's documents. `faults` holds, by phone:
 * - "rejected" or "busy", with which nothing is sent;
 * - "dropped", "garbled" or "crashed", with which the message is sent and the answer is spoiled;
 * - a function, which is given the sent message and awaited before the answer.
 */
async function startGateway(provider) {
  const dialect = DIALECTS[provider];
  const deliveries = [];
  const gateway = {
    settings: { provider, credential: `${provider}-secret-42`, sender: SENDER, countries: ["SA"] },
    faults: new Map(),
    hasBalance: true,
    deliveries,
    deliveriesTo: (phone) => deliveries.filter((delivery) => delivery.phone === phone),
    /** Saves it as the app's gateway, and gives its row in `numbers` once that is connected. */
    async setUp(app, admin, settings) {
      await admin.api.call(saveSms, { ...gateway.settings, ...settings });
      const row = async () => (await findSmsGateway(app.ctx)).number;
      await vi.waitFor(async () => expect((await row()).status).toBe("connected"), 30_000);
      return row();
    },
    /** Unifonic's delivery report. */
    report({ id, recipient, reportUrl }, finalStatus) {
      const body = { correlationId: id, destinationAddress: recipient, finalStatus };
      return fetch(reportUrl, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ eventName: "dlr", productName: "sms", body }),
      });
    },
  };

  async function answer(request) {
    const message = dialect.read(request, await readText(request));
    const route = `${request.method} ${request.url}`;
    if (message.credential !== gateway.settings.credential) return dialect.credential();
    if (provider === "taqnyat" && route === "GET /account/balance") {
      return [201, { statusCode: 200, balance: gateway.hasBalance ? "90.00" : "0" }];
    }
    if (route !== `POST ${dialect.path}`) return [404, "Not found"];
    if (message.sender !== SENDER) return dialect.sender();
    if (!gateway.hasBalance) return dialect.balance();

    const phone = `+${message.recipient}`;
    const fault = gateway.faults.get(phone);
    const isValid = /^[1-9]\d{9,12}$/.test(message.recipient) && message.text;
    if (fault === "rejected" || !isValid) return dialect.rejected(message);
    if (fault === "busy") return [429, "Too many requests"];
    deliveries.push({ ...message, phone });
    if (fault === "dropped") return null;
    if (fault === "garbled") return [200, "<html>"];
    if (fault === "crashed") return [500, { success: false, statusCode: 500, message: "Error" }];
    await fault?.(message);
    return dialect.accepted(message);
  }

  const server = createServer(async (request, response) => {
    const [status, body] = (await answer(request)) ?? [];
    if (!status) response.destroy();
    else response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body));
  });
  gateway.url = `http://127.0.0.1:${await listen(server, 0, "127.0.0.1")}`;
  gateway.stop = () => server.close().closeAllConnections();
  return gateway;
}

export const startUnifonic = () => startGateway("unifonic");
export const startTaqnyat = () => startGateway("taqnyat");
