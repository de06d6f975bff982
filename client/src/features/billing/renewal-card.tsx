import { formatDate } from "@shared/basics/dates.ts";
import { getSubscription } from "@shared/routes/billing/subscription.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { PayButton } from "./pay-button.tsx";

export function RenewalCard(): ReactNode {
  const { data } = useRead(getSubscription, {});
  if (!data?.renewalDue || data.cancelled) return null;
  const expired = data.stage === "expired";
  return (
    <Notice
      tone={expired ? "danger" : "caution"}
      title={`${expired ? "انتهى" : "ينتهي"} اشتراكك في ${formatDate(data.endsAt, "date")}`}
      action={data.price ? <PayButton /> : <ContactButton />}
    >
      {data.price
        ? "جدّده الآن حتى لا تتوقف اللوحة. لن يضيع عليك يوم بالتجديد المبكر."
        : "تواصل مع إدارة المنصة لتجديده."}
    </Notice>
  );
}
