import { queueMessages } from "#server/messaging/outbox/messages/queue-messages";
import type { Context } from "#server/platform/context";
import { DAY, later } from "#shared/basics/dates";
import { UNLIMITED } from "#shared/basics/domain";
import { countOf, INVITATIONS } from "#shared/basics/plural";

interface Buyer {
  name: string;
  phone: string;
  /** Given for a new account only. */
  code?: string;
  messagesLeft: number;
}

/** A welcome never expires: it is the only copy of the code, and waits for a system number. */
export async function thankBuyer(
  ctx: Context,
  { name, phone, code, messagesLeft }: Buyer,
): Promise<void> {
  const { BRAND_NAME, PUBLIC_URL: link } = ctx.config;
  const balance =
    messagesLeft === UNLIMITED
      ? "رصيدك مفتوح بلا حد."
      : `رصيدك الآن: ${countOf(messagesLeft, INVITATIONS)}.`;
  await queueMessages(ctx, null, [
    code
      ? {
          kind: "welcome",
          phone,
          secret: true,
          fields: { name, code, link },
          text: `حيّاك الله يا ${name} في ${BRAND_NAME} 💜\n${balance}\n\nرمز دخولك: *${code}*\nاحتفظ به ولا تشاركه مع أحد.\n\nابدأ من هنا:\n${link}`,
        }
      : {
          kind: "notice",
          phone,
          expiresAt: later(ctx.clock.now(), 7 * DAY),
          text: `شكرًا يا ${name}، أضفنا باقتك الجديدة 💜\n${balance}\n\nادخل برمزك المعتاد، أو اختر «نسيت الرمز؟»:\n${link}`,
        },
  ]);
}
