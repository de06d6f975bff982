import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, INVITATIONS, MESSAGES } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { ShopLink } from "@/features/accounts/shop-link.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { BuyButton, type WayBack } from "@/features/storefront/buy-button.tsx";
import { useCanBuy } from "@/features/storefront/use-packages.ts";
import { Notice } from "@/ui/notice.tsx";

/** How many of these invitations the host's quota, or a co-host's allowance, does not cover. */
export function useShortfall(invitations: number): number {
  const { messagesRemaining } = useMe();
  const { cohost } = useEvent();
  const left = cohost ? cohost.allowance - cohost.invitationsUsed : messagesRemaining;
  return left === UNLIMITED ? 0 : Math.max(0, invitations - left);
}

/** Shows nothing while the quota covers these invitations. */
export function QuotaNotice({
  invitations,
  ...wayBack
}: WayBack & { invitations: number }): ReactNode {
  const { lockedVenue, messagesRemaining, shopUrl } = useMe();
  const short = useShortfall(invitations);
  const { cohost } = useEvent();
  const canBuy = useCanBuy();
  if (short === 0) return null;
  if (cohost) {
    return (
      <Notice tone="warning" title="حصتك لا تكفي الجميع">
        تنقصك {countOf(short, INVITATIONS)}. يمكنك طلب زيادتها من صاحب المناسبة
        {short < invitations && "، أو الإرسال إلى عدد أقل"}.
      </Notice>
    );
  }
  const title = messagesRemaining > 0 ? "الرصيد لا يكفي الجميع" : "لا رصيد لديك";
  if (canBuy) {
    return (
      <Notice tone="caution" title={title} action={<BuyButton short={short} {...wayBack} />}>
        تنقصك {countOf(short, MESSAGES)}. بعد الدفع نعيدك إلى هنا، ولا يخرج شيء قبل تأكيدك.
      </Notice>
    );
  }
  const remedy = shopUrl
    ? "اشترِ باقة برقم جوالك نفسه"
    : `اطلب زيادة الرصيد ${lockedVenue ? `من ${lockedVenue}` : "ممن أخذت منه رمز دخولك"}`;
  return (
    <Notice action={shopUrl && <ShopLink url={shopUrl} />} tone="warning" title={title}>
      تنقصك {countOf(short, MESSAGES)}. {remedy}
      {messagesRemaining > 0 && "، أو أرسل إلى عدد أقل"}.
    </Notice>
  );
}
