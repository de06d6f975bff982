import type { ReactNode } from "react";
import { NextStep } from "@/features/events/next-step.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { HostNumbers } from "./host-numbers.tsx";

export function EventNumberPage(): ReactNode {
  return (
    <Page title="رقم واتساب" description="الرقم الذي تصل منه الدعوات إلى المدعوين.">
      <HostNumbers />
      <Notice title="تفضّل ألا تربط رقمًا؟">
        اختر «أرسلها بنفسي» عند الإرسال: نجهّز لك رسالة كل مدعو وترسلها من واتساب بلمسة، دون أي ربط.
      </Notice>
      <NextStep to="send">الإرسال</NextStep>
    </Page>
  );
}
