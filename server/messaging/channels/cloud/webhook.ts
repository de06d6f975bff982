import { createHmac } from "node:crypto";
import { z } from "zod";
import { sameSecret } from "#server/platform/secrets";
import type { CloudAccount } from "./account.ts";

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
/** Meta's id for a person, which stays when their phone is withheld. */
const userId = z.string().min(1).optional().catch(undefined);
const profile = z.object({ name: z.string() }).optional().catch(undefined);
const captioned = z.object({ caption: z.string().optional() }).optional();

const status = z.object({
  id: z.string(),
  status: z.enum(["sent", "delivered", "read", "played", "failed"]),
  timestamp: moment,
  recipient_id: phone,
  recipient_user_id: userId,
  biz_opaque_callback_data: z
    .string()
    .regex(/^\w{1,256}$/)
    .optional(),
  errors: z.array(z.object({ code: z.number() })).optional(),
});

const message = z.object({
  id: z.string(),
  from: phone,
  from_user_id: userId,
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
export type CloudMessage = z.output<typeof message> & { name?: string };

/** Skips the items that it cannot read: refusing them would have Meta resend the batch for days. */
function readable<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .array(z.unknown())
    .catch([])
    .transform((items) => items.flatMap((given) => item.safeParse(given).data ?? []));
}

const messagesChange = z.object({
  field: z.literal("messages"),
  value: z.object({
    metadata: z.object({ phone_number_id: z.string() }),
    contacts: readable(z.object({ user_id: userId, profile })),
    statuses: readable(status),
    messages: readable(message),
  }),
});

const templateChange = z.object({
  field: z.enum([
    "message_template_status_update",
    "message_template_quality_update",
    "template_category_update",
  ]),
  value: z.object({
    message_template_name: z.string(),
    message_template_language: z.string(),
    event: z.string().optional(),
    reason: z.string().nullish(),
    other_info: z.object({ description: z.string() }).optional().catch(undefined),
    new_quality_score: z.string().optional(),
    new_category: z.string().optional(),
  }),
});

export type TemplateUpdate = z.output<typeof templateChange>["value"] & { at: Date };

function envelopeOf<Change>(change: z.ZodType<Change>) {
  const entry = z.object({ id: z.unknown().optional(), time: moment, changes: readable(change) });
  return z.object({ entry: readable(entry) }).catch({ entry: [] });
}
const messagesEnvelope = envelopeOf(messagesChange);
const templatesEnvelope = envelopeOf(templateChange);

/** Checked over the bytes as they came. whatsapp-api-js re-encodes them, and reads one item only. */
export function isSigned(body: Buffer, signature: string, appSecret: string): boolean {
  const expected = createHmac("sha256", appSecret).update(body).digest("hex");
  return sameSecret(signature, `sha256=${expected}`);
}

/** Everything in a webhook that concerns this number and its account. One app can serve several. */
export function readWebhook(
  body: Buffer,
  { phoneNumberId, businessAccountId }: Pick<CloudAccount, "phoneNumberId" | "businessAccountId">,
): { statuses: CloudStatus[]; messages: CloudMessage[]; templates: TemplateUpdate[] } {
  const json = jsonOf(body);
  const values = messagesEnvelope
    .parse(json)
    .entry.flatMap((entry) => entry.changes.map(({ value }) => value))
    .filter(({ metadata }) => metadata.phone_number_id === phoneNumberId);
  return {
    statuses: values.flatMap(({ statuses, contacts }) =>
      statuses.map((one) => ({
        ...one,
        recipient_user_id: one.recipient_user_id ?? onlyContact(contacts, statuses)?.user_id,
      })),
    ),
    messages: values.flatMap(({ messages, contacts }) =>
      messages.map((one) => ({
        ...one,
        from_user_id: one.from_user_id ?? onlyContact(contacts, messages)?.user_id,
        name: onlyContact(contacts, messages)?.profile?.name,
      })),
    ),
    templates: templatesEnvelope
      .parse(json)
      .entry.filter(({ id }) => businessAccountId && id === businessAccountId)
      .flatMap(({ time, changes }) => changes.map(({ value }) => ({ ...value, at: time }))),
  };
}

/** `contacts` says whose an item is only when there is one of each. */
function onlyContact<Contact>(contacts: Contact[], items: unknown[]): Contact | undefined {
  return contacts.length === 1 && items.length === 1 ? contacts[0] : undefined;
}

function jsonOf(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return null;
  }
}
