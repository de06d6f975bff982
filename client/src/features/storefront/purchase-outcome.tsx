import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { getPurchase, purchaseCallback } from "@shared/routes/storefront/purchases.ts";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { urlOf } from "@/api/call.ts";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";

/** In the query of a screen that shows the outcome itself, in the review that it reopens. */
export const REVIEW_PARAM = "review";

/** The shells show this above every screen, so that any of them can be the way back. */
export function PurchaseOutcomeBanner(): ReactNode {
  const [search] = useSearchParams();
  if (!search.has("purchase") || search.has(REVIEW_PARAM)) return null;
  return <PurchaseOutcome className="mb-5" />;
}

/** What became of the payment that the buyer has just come back from. It follows the purchase live. */
export function PurchaseOutcome({ className }: { className?: string }): ReactNode {
  const [search] = useSearchParams();
  const invoiceId = search.get("purchase") ?? "";
  const { data } = useRead(getPurchase, { invoiceId }, { enabled: !!invoiceId });
  if (!data || data.status === "refunded") return null;
  if (data.status === "paid") {
    return (
      <Notice tone="good" title="وصلت دفعتك، شكرًا لك" className={className}>
        أضفنا {countOf(data.messages, MESSAGES)} إلى رصيدك.
      </Notice>
    );
  }
  if (data.status === "held") {
    return (
      <Notice
        tone="caution"
        title="دفعتك عند الإدارة للمراجعة"
        className={className}
        action={<ContactButton text={`السلام عليكم، أسأل عن دفعتي: ${invoiceId}`} />}
      >
        لا حاجة إلى الدفع مرة أخرى. يُضاف الرصيد فور اعتمادها.
      </Notice>
    );
  }
  if (data.status === "open" && search.get("payment") === "pending") {
    return (
      <Notice
        tone="caution"
        title="ما زلنا نتحقق من الدفعة"
        className={className}
        action={<CheckPaymentLink invoiceId={invoiceId} />}
      >
        لا حاجة إلى الدفع مرة أخرى. يُضاف الرصيد فور تأكيدها.
      </Notice>
    );
  }
  return (
    <Notice
      tone="danger"
      title="لم يكتمل الدفع"
      className={className}
      action={<ContactButton optional />}
    >
      يمكنك المحاولة من جديد، بالبطاقة نفسها أو بغيرها.
    </Notice>
  );
}

export function CheckPaymentLink({ invoiceId }: { invoiceId: string }): ReactNode {
  return (
    <ButtonLink external variant="outline" href={urlOf(purchaseCallback, { invoiceId })}>
      تحقّق الآن
    </ButtonLink>
  );
}
