import { createHmac } from "node:crypto";
import { z } from "zod";
import { sameSecret } from "#server/platform/secrets";

/** An unreadable time gives an invalid date, which costs the item nothing else. */
const moment = z.coerce
  .number()
  .catch(Number.NaN)
  .transform((seconds) => new Date(seconds * 1000));
/** Absent for people who go by a username. */
const phone = z
  .string()
  .regex(/^\+?\d{6,15}$/)
  .transform((digits) => digits.replace(/^\+?/, "+"))
  .nullable()
  .catch(null);
const captioned = z.object({ caption: z.string().optional() }).optional();

const status = z.object({
  id: z.string(),
  status: z.enum(["sent", "delivered", "read", "played", "failed"]),
  timestamp: moment,
  recipient_id: phone,
  biz_opaque_callback_data: z
    .string()
    .regex(/^\w{1,256}$/)
    .optional(),
  errors: z.array(z.object({ code: z.number() })).optional(),
});

const message = z.object({
  id: z.string(),
  from: phone,
  timestamp: moment,
  // What a person can say. System notices and messages in groups are left out.
  type: z.enum([
    "text",
    "button",
    "interactive",
    "image",
    "video",
    "document",
    "audio",
    "sticker",
    "location",
    "contacts",
    "reaction",
  ]),
  group_id: z.never().optional(),
  context: z.object({ id: z.string().optional() }).optional().catch(undefined),
  /** It has no emoji when it is taken back. */
  reaction: z.object({ message_id: z.string(), emoji: z.string().optional() }).optional(),
  text: z.object({ body: z.string() }).optional(),
  button: z.object({ text: z.string(), payload: z.string().optional() }).optional(),
  interactive: z
    .object({ button_reply: z.object({ id: z.string(), title: z.string() }) })
    .optional(),
  image: captioned,
  video: captioned,
  document: captioned,
});

export type CloudStatus = z.output<typeof status>;
export type CloudMessage = z.output<typeof message>;

/** Skips the items that it cannot read: refusing them would have Meta resend the batch for days. */
function readable<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(z.unknown())
    .catch([])
    .transform((items) => items.flatMap((given) => item.safeParse(given).data ?? []));
}

const change = z.object({
  field: z.literal("messages"),
  value: z.object({
    metadata: z.object({ phone_number_id: z.string() }),
    statuses: readable(status),
    messages: readable(message),
  }),
});
const envelope = z.object({ entry: readable(z.object({ changes: readable(change) })) });

/** Checked over the bytes as they came. whatsapp-api-js re-encodes them, and reads one item only. */
export function isSigned(body: Buffer, signature: string, appSecret: string): boolean {
  const expected = createHmac("sha256", appSecret).update(body).digest("hex");
  return sameSecret(signature, `sha256=${expected}`);
}

/** Everything in a webhook that concerns this number. One Meta app can serve several. */
export function readWebhook(
  body: Buffer,
  phoneNumberId: string,
): { statuses: CloudStatus[]; messages: CloudMessage[] } {
  const values = (envelope.safeParse(jsonOf(body)).data?.entry ?? [])
    .flatMap((entry) => entry.changes.map(({ value }) => value))
    .filter(({ metadata }) => metadata.phone_number_id === phoneNumberId);
  return {
    statuses: values.flatMap((value) => value.statuses),
    messages: values.flatMap((value) => value.messages),
  };
}

function jsonOf(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return null;
  }
}
