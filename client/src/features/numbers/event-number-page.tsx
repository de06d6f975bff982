import type { ReactNode } from "react";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { inviteByHandPath } from "@/features/events/invite-by-hand-path.ts";
import { NextStep } from "@/features/events/next-step.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { HostNumbers } from "./host-numbers.tsx";

export function EventNumberPage(): ReactNode {
  const ways = useSendingWays();
  const byHand = (
    <ButtonLink href={inviteByHandPath(useEvent())} variant="outline">
      أرسلها بنفسي
    </ButtonLink>
  );
  return (
    <Page title="رقم واتساب" description="الرقم الذي تصل منه الدعوات إلى المدعوين.">
      <HostNumbers />
      {ways && !describePlatformWay(ways) && (
        <Notice title="تفضّل ألا تربط رقمًا؟" action={byHand}>
          نجهّز لك رسالة كل مدعو وترسلها من واتساب بلمسة، دون أي ربط.
        </Notice>
      )}
      <NextStep to="send">الإرسال</NextStep>
    </Page>
  );
}
