import type { Figures } from "@shared/routes/guests/figures.ts";
import type { ReactNode } from "react";
import { QuotaNotice } from "@/features/campaigns/quota-notice.tsx";
import { DeadlineNotice } from "@/features/events/deadline-notice.tsx";
import { NumberWarnings } from "@/features/numbers/number-warnings.tsx";
import { WaitingRepliesNotice } from "@/features/replies/waiting-replies-notice.tsx";

/** What both a host and a co-host must know, on their overview, while the event is still ahead. */
export function OpenEventNotices({ figures }: { figures: Figures | undefined }): ReactNode {
  return (
    <>
      <DeadlineNotice />
      <NumberWarnings />
      {figures && (
        <QuotaNotice
          cost={figures.notInvited - figures.prepaid}
          messagesRemaining={figures.messagesRemaining}
        />
      )}
      <WaitingRepliesNotice />
    </>
  );
}
