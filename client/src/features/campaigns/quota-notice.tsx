import { UNLIMITED } from "@shared/basics/domain.ts";
import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { ShopLink } from "@/features/accounts/shop-link.tsx";
import { Notice } from "@/ui/notice.tsx";

/** How many of these invitations the host's quota does not cover. */
export function useShortfall(invitations: number): number {
  const { messagesRemaining } = useMe();
  return messagesRemaining === UNLIMITED ? 0 : Math.max(0, invitations - messagesRemaining);
}

/** Shows nothing while the quota covers these invitations. */
export function QuotaNotice({ invitations }: { invitations: number }): ReactNode {
  const { lockedVenue, messagesRemaining, shopUrl } = useMe();
  const short = useShortfall(invitations);
  if (short === 0) return null;
  const remedy = shopUrl
    ? "اشترِ باقة برقم جوالك نفسه"
    : `اطلب زيادة الرصيد ${lockedVenue ? `من ${lockedVenue}` : "ممن أخذت منه رمز دخولك"}`;
  return (
    <Notice
      action={shopUrl && <ShopLink url={shopUrl} />}
      tone="warning"
      title={messagesRemaining > 0 ? "الرصيد لا يكفي الجميع" : "لا رصيد لديك"}
    >
      تنقصك {countOf(short, MESSAGES)}. {remedy}
      {messagesRemaining > 0 && "، أو أرسل إلى عدد أقل"}.
    </Notice>
  );
}
