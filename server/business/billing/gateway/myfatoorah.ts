import { z } from "zod";
import type { Context } from "#server/platform/context";
import { AppError, conflict } from "#server/platform/errors";
import type { GatewayCountry } from "#shared/business/billing";
import type { PaymentMethod } from "#shared/routes/billing/subscription";
import { type Gateway, priceOf } from "./gateway-settings.ts";

const TIMEOUT_MS = 20_000;
const LIVE_HOSTS: Partial<Record<GatewayCountry, string>> = {
  SAU: "api-sa",
  ARE: "api-ae",
  QAT: "api-qa",
  EGY: "api-eg",
};

export function gatewayUrl({ live, country }: Pick<Gateway, "live" | "country">): string {
  return `https://${live ? (LIVE_HOSTS[country] ?? "api") : "apitest"}.myfatoorah.com`;
}

const faults = z
  .array(z.object({ Name: z.string().nullish(), Error: z.string().nullish() }))
  .nullish()
  .catch(null);
const envelope = z.object({
  IsSuccess: z.union([z.boolean(), z.stringbool()]).catch(false),
  Message: z.string().nullish().catch(null),
  ValidationErrors: faults,
  FieldsErrors: faults,
  Data: z.unknown().optional(),
});

function failure(cause: string): AppError {
  return new AppError(
    502,
    "gateway_failed",
    `تعذّر إتمام الطلب مع ماي فاتورة: ${cause.slice(0, 300)}`,
  );
}

async function post<Data>(
  ctx: Context,
  gateway: Gateway,
  operation: string,
  body: object,
  data: z.ZodType<Data>,
): Promise<Data> {
  if (!gateway.token)
    throw conflict("gateway_not_set", "الدفع الإلكتروني غير مفعّل بعد. تواصل مع إدارة المنصة.");
  const response = await fetch(
    `${ctx.config.MYFATOORAH_URL ?? gatewayUrl(gateway)}/v2/${operation}`,
    {
      method: "POST",
      headers: { Authorization: `Bearer ${gateway.token}`, "Content-Type": "application/json" },
      body: JSON.stringify(body),
      redirect: "error",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    },
  ).catch(() => {
    throw failure("الخدمة لا تستجيب. حاول بعد قليل.");
  });
  const answer = envelope.safeParse(await response.json().catch(() => undefined)).data;
  if (response.status === 401)
    throw failure("المفتاح مرفوض. ربما انتهى، أو لا يخص هذه الدولة أو هذا الوضع.");
  if (!answer?.IsSuccess) {
    const fields = (answer?.ValidationErrors ?? answer?.FieldsErrors)?.map(
      ({ Name, Error: fault }) => `${Name}: ${fault}`,
    );
    const inner = z.object({ ErrorMessage: z.string() }).safeParse(answer?.Data).data?.ErrorMessage;
    throw failure(
      fields?.join("، ") || inner || answer?.Message || `رد غير مفهوم (${response.status})`,
    );
  }
  const parsed = data.safeParse(answer.Data);
  if (!parsed.success) throw failure("الرد ناقص.");
  return parsed.data;
}

const methods = z.object({
  PaymentMethods: z.array(
    z.object({
      PaymentMethodId: z.number(),
      PaymentMethodAr: z.string().nullish(),
      PaymentMethodEn: z.string().nullish(),
      IsDirectPayment: z.boolean().nullish(),
      TotalAmount: z.number().nullable().catch(null),
      CurrencyIso: z
        .string()
        .regex(/^[A-Z]{3}$/)
        .nullable()
        .catch(null),
    }),
  ),
});

export async function listMethods(ctx: Context, gateway: Gateway): Promise<PaymentMethod[]> {
  const { amount, currency } = priceOf(gateway);
  const { PaymentMethods } = await post(
    ctx,
    gateway,
    "InitiatePayment",
    // The connection can be tested before a month has a price.
    { InvoiceAmount: amount || 1, CurrencyIso: currency },
    methods,
  );
  // A direct method has no hosted page: it expects the card's details from us.
  return PaymentMethods.filter((method) => !method.IsDirectPayment).map((method) => ({
    id: method.PaymentMethodId,
    name: method.PaymentMethodAr || method.PaymentMethodEn || String(method.PaymentMethodId),
    total: method.TotalAmount,
    currency: method.CurrencyIso ?? currency,
  }));
}

const gatewayId = z.union([z.number(), z.string()]).transform(String);
const pageUrl = z.url({ protocol: /^https?$/ });

interface PaymentPage {
  gatewayId: string;
  paymentUrl: string;
}

/** Creates an invoice whose page is that of the `PaymentMethodId` in the request. */
export async function executePayment(
  ctx: Context,
  gateway: Gateway,
  request: object,
): Promise<PaymentPage> {
  const created = z.object({ InvoiceId: gatewayId, PaymentURL: pageUrl });
  const { InvoiceId, PaymentURL } = await post(ctx, gateway, "ExecutePayment", request, created);
  return { gatewayId: InvoiceId, paymentUrl: PaymentURL };
}

/** Creates an invoice whose page offers every method. MyFatoorah sends the payer nothing. */
export async function sendPayment(
  ctx: Context,
  gateway: Gateway,
  request: object,
): Promise<PaymentPage> {
  const created = z.object({ InvoiceId: gatewayId, InvoiceURL: pageUrl });
  const linkOnly = { ...request, NotificationOption: "LNK" };
  const { InvoiceId, InvoiceURL } = await post(ctx, gateway, "SendPayment", linkOnly, created);
  return { gatewayId: InvoiceId, paymentUrl: InvoiceURL };
}

const status = z.object({
  InvoiceId: gatewayId,
  InvoiceStatus: z.string(),
  CustomerReference: z.string().nullish(),
  UserDefinedField: z.string().nullish().catch(null),
  /** Text such as `1,250.000 KD`. `InvoiceValue` will not do: it is in the account's own currency. */
  InvoiceDisplayValue: z.string().catch(""),
  InvoiceTransactions: z.array(z.object({ TransactionStatus: z.string() })).catch([]),
});
export type PaymentStatus = z.output<typeof status>;

export function getPaymentStatus(
  ctx: Context,
  gateway: Gateway,
  KeyType: "PaymentId" | "InvoiceId",
  Key: string,
): Promise<PaymentStatus> {
  return post(ctx, gateway, "GetPaymentStatus", { Key, KeyType }, status);
}
