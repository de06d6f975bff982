import { createHmac } from "node:crypto";
import express from "express";
import { afterAll, beforeAll } from "vitest";

export const GATEWAY = {
  token: "a-good-token",
  webhookSecret: "demoSecret42",
  country: "SAU",
  live: false,
  amount: 1250,
};

/**
 * MyFatoorah's v2 API on loopback. As on its test host, the account's own currency is KWD.
 * `failures` holds `[status, body]` answers to give before it works again, and `declines` is how
 * many visits to a payment page end with a declined card.
 */
export function useMyFatoorah() {
  const gateway = { invoices: [], failures: [], declines: 0, attempt };
  const ok = (Data) => ({ IsSuccess: true, Message: "", ValidationErrors: null, Data });
  const refuse = (response, Name, fault) =>
    response.status(400).json({
      IsSuccess: false,
      Message: "Invalid data",
      ValidationErrors: [{ Name, Error: fault }],
      Data: null,
    });

  /** One try at paying the newest invoice. Gives the invoice and the try's `paymentId`. */
  function attempt(TransactionStatus = "Succss", invoice = gateway.invoices.at(-1)) {
    const paymentId = `0707${invoice.InvoiceId}00000000${invoice.InvoiceTransactions.length}`;
    invoice.InvoiceTransactions.push({
      PaymentId: paymentId,
      TransactionStatus,
      TransationValue: "1,250.000",
      Currency: "SR",
    });
    if (TransactionStatus === "Succss") invoice.InvoiceStatus = "Paid";
    return { invoice, paymentId };
  }

  const app = express().use(express.json());
  app.get("/pay/:id", (request, response) => {
    const { invoice, paymentId } = attempt(
      gateway.declines-- > 0 ? "Failed" : "Succss",
      gateway.invoices.find(({ InvoiceId }) => InvoiceId === Number(request.params.id)),
    );
    response.redirect(`${invoice.asked.CallBackUrl}?paymentId=${paymentId}&Id=${paymentId}`);
  });
  app.use((request, response, next) => {
    const [status, body] = gateway.failures.shift() ?? [];
    if (status) return response.status(status).send(body);
    return request.get("authorization") === `Bearer ${GATEWAY.token}`
      ? next()
      : response.status(401).end();
  });
  app.post("/v2/InitiatePayment", ({ body }, response) => {
    const method = (PaymentMethodId, PaymentMethodAr, IsDirectPayment) => ({
      PaymentMethodId,
      PaymentMethodAr,
      IsDirectPayment,
      TotalAmount: body.InvoiceAmount,
      CurrencyIso: body.CurrencyIso,
    });
    response.json(
      ok({
        PaymentMethods: [
          method(6, "مدى", false),
          method(2, "فيزا / ماستر", false),
          method(20, "دفع مباشر", true),
        ],
      }),
    );
  });
  function createInvoice(body) {
    const InvoiceId = 7_001_234 + gateway.invoices.length;
    gateway.invoices.push({
      InvoiceId,
      InvoiceStatus: "Pending",
      CustomerReference: body.CustomerReference,
      UserDefinedField: body.UserDefinedField,
      InvoiceValue: body.InvoiceValue * 0.081,
      InvoiceDisplayValue: `${body.InvoiceValue.toLocaleString("en", { minimumFractionDigits: 3 })} ${{ SAR: "SR" }[body.DisplayCurrencyIso] ?? "KD"}`,
      InvoiceTransactions: [],
      asked: body,
    });
    return { InvoiceId, page: `${gateway.url}/pay/${InvoiceId}` };
  }
  app.post("/v2/ExecutePayment", ({ body }, response) => {
    if (![2, 6].includes(body.PaymentMethodId))
      return refuse(response, "PaymentMethodId", "Invalid payment method");
    const { InvoiceId, page } = createInvoice(body);
    response.json(ok({ InvoiceId, PaymentURL: page, RecurringId: "" }));
  });
  app.post("/v2/SendPayment", ({ body }, response) => {
    for (const field of ["CustomerName", "NotificationOption"])
      if (!body[field]) return refuse(response, field, "The field is required");
    const { InvoiceId, page } = createInvoice(body);
    response.json(ok({ InvoiceId, InvoiceURL: page }));
  });
  app.post("/v2/GetPaymentStatus", ({ body: { Key, KeyType } }, response) => {
    const invoice = gateway.invoices.find(({ InvoiceId, InvoiceTransactions }) =>
      KeyType === "InvoiceId"
        ? String(InvoiceId) === Key
        : InvoiceTransactions.some(({ PaymentId }) => PaymentId === Key),
    );
    return invoice
      ? response.json(ok(invoice))
      : refuse(response, "Key", "No data match the provided values");
  });

  let server = null;
  beforeAll(async () => {
    await new Promise((resolve) => {
      server = app.listen(0, "127.0.0.1", resolve);
    });
    gateway.url = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  return gateway;
}

export function gatewaySignature(message, secret = GATEWAY.webhookSecret) {
  return createHmac("sha256", secret).update(message).digest("base64");
}
