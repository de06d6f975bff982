import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, INVITATIONS, MESSAGES } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { ShopLink } from "@/features/accounts/shop-link.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import type { WayBack } from "@/features/storefront/buy-button.tsx";
import { usePackages } from "@/features/storefront/use-packages.ts";
import { AskHostButton, ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { onDemand } from "@/ui/on-demand.tsx";

const BuyButton = onDemand(
  async () => (await import("@/features/storefront/buy-button.tsx")).BuyButton,
);

/**
 * Both must come from one answer of the server. Two answers are refreshed one after the other, and
 * in between a send's old cost would meet the quota that has already paid for it.
 */
interface Bill {
  cost: number;
  messagesRemaining: number;
}

/** How much of a cost the host's quota, or a co-host's allowance, does not cover. */
export function shortfallOf({ cost, messagesRemaining }: Bill): number {
  return messagesRemaining === UNLIMITED ? 0 : Math.max(0, cost - messagesRemaining);
}

/** Shows nothing while the quota covers the cost. */
export function QuotaNotice({ cost, messagesRemaining, ...wayBack }: Bill & WayBack): ReactNode {
  const { shopUrl } = useMe();
  const { id: eventId, cohost } = useEvent();
  const { packages, isLoading } = usePackages();
  const short = shortfallOf({ cost, messagesRemaining });
  if (short === 0 || isLoading) return null;
  const orFewer = messagesRemaining > 0 && "، أو الإرسال إلى عدد أقل";
  if (cohost) {
    return (
      <Notice
        tone="warning"
        title="حصتك لا تكفي الجميع"
        action={<AskHostButton eventId={eventId} />}
      >
        تنقصك {countOf(short, INVITATIONS)}. يمكنك طلب زيادتها من صاحب المناسبة{orFewer}.
      </Notice>
    );
  }
  const title = messagesRemaining > 0 ? "الرصيد لا يكفي الجميع" : "لا رصيد لديك";
  if (packages.length > 0) {
    return (
      <Notice tone="caution" title={title} action={<BuyButton short={short} {...wayBack} />}>
        تنقصك {countOf(short, MESSAGES)}. بعد الدفع نعيدك إلى هنا.
      </Notice>
    );
  }
  const request = `السلام عليكم، أحتاج إلى زيادة رصيدي: ${countOf(short, MESSAGES)}.`;
  const action = shopUrl ? <ShopLink url={shopUrl} /> : <ContactButton text={request} />;
  return (
    <Notice action={action} tone="warning" title={title}>
      تنقصك {countOf(short, MESSAGES)}. يمكنك{" "}
      {shopUrl ? "شراء باقة برقم جوالك نفسه" : "طلب زيادة الرصيد"}
      {orFewer}.
    </Notice>
  );
}
