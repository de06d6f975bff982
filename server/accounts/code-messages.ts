import { hasSystemNumber } from "#server/messaging/numbers/has-system-number";
import { cancelForPhone } from "#server/messaging/outbox/messages/cancel-messages";
import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import type { MessageKind } from "#shared/basics/domain";
import type { IssuedCode } from "#shared/routes/accounts/fields";
import type { Account } from "#shared/schema/accounts";

/** The kinds of message that carry a code. */
export const CODE_KINDS: MessageKind[] = ["code", "welcome"];

const KEEP_IT = "احتفظ به ولا تشاركه مع أحد.";

interface TextFields {
  brand: string;
  name: string;
  code: string;
  link: string;
}

const TEXTS = {
  welcome: ({ brand, name, code, link }) =>
    `حيّاك الله يا ${name} في ${brand}.\n\nرمز دخولك: *${code}*\n${KEEP_IT}\n\n${link}`,
  reissue: ({ brand, code, link }) =>
    `رمز دخولك الجديد إلى ${brand}: *${code}*\nالرمز السابق لم يعد يعمل. ${KEEP_IT}\n\n${link}`,
  recovery: ({ brand, code, link }) =>
    `رمز دخولك الجديد إلى ${brand}: *${code}*\nادخل به خلال ساعة ليصبح رمزك الدائم. إن لم تطلبه فتجاهل هذه الرسالة، ورمزك الحالي باقٍ كما هو.\n\n${link}`,
  phone: ({ brand, code }) =>
    `رمز التحقق من جوالك في ${brand}: *${code}*\nيعمل لخمس دقائق. لا تشاركه مع أحد.`,
  signUp: ({ brand, code }) =>
    `رمز التحقق لإنشاء حسابك في ${brand}: *${code}*\nيعمل لخمس دقائق. لا تشاركه مع أحد، وإن لم تطلبه فتجاهل هذه الرسالة.`,
} satisfies Record<string, (words: TextFields) => string>;

interface CodeMessage {
  reason: keyof typeof TEXTS;
  code: string;
  expiresAt?: Date;
  /** Says why, to somebody who did not ask for it. */
  postscript?: string;
  /** For a code that a stranger can ask for. Others may pass the spending ceiling. */
  keepsToCeiling?: boolean;
}

/** Queues a code for the account's WhatsApp. It waits there while no system number is connected. */
export async function sendCode(
  ctx: Context,
  { name, phone }: Pick<Account, "name" | "phone">,
  { reason, code, expiresAt, postscript, keepsToCeiling }: CodeMessage,
): Promise<IssuedCode["delivery"]> {
  if (!phone) return "none";
  const fields = { name, code, link: `${ctx.config.PUBLIC_URL}/login` };
  const words = TEXTS[reason]({ ...fields, brand: ctx.config.BRAND_NAME });
  const text = postscript ? `${words}\n\n${postscript}` : words;
  const kind = reason === "welcome" ? "welcome" : "code";
  await queueMessages(ctx, null, [
    { kind, phone, text, fields, secret: true, expiresAt, keepsToCeiling },
  ]);
  return (await hasSystemNumber(ctx, phone)) ? "queued" : "waiting";
}

export async function cancelQueuedCodes(ctx: Context, phone: string | null): Promise<void> {
  if (phone) await cancelForPhone(ctx, { hostId: null, phone, kinds: CODE_KINDS }, "superseded");
}
