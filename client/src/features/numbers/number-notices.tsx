import { formatDate } from "@shared/basics/dates.ts";
import { countOf, INVITATIONS } from "@shared/basics/plural.ts";
import { TROUBLES } from "@shared/messaging/numbers.ts";
import type { NumberView } from "@shared/routes/numbers/numbers.ts";
import type { ReactNode } from "react";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";

interface NoticeProps {
  number: NumberView;
  action?: ReactNode;
  /** More to say after the advice. */
  children?: ReactNode;
}

export function needsLinking({ status }: NumberView): boolean {
  return status === "stopped" || status === "linking";
}

const UNFINISHED = { title: "لم يكتمل ربط الرقم", advice: "أعد الربط ليُستأنف الإرسال." };

/** Why a number is not sending and what to do about it. Hidden while it has no problem. */
export function TroubleNotice({ number, action, children }: NoticeProps): ReactNode {
  const stopped = needsLinking(number);
  const reason = stopped ? number.stopReason : number.pauseReason;
  if (!stopped && !reason) return null;
  const { title, advice } = reason ? TROUBLES[reason] : UNFINISHED;
  const resumesAt = !stopped && number.pausedUntil;
  return (
    <Notice
      tone={stopped ? "danger" : "warning"}
      title={title}
      action={
        <>
          {action}
          <ContactButton optional />
        </>
      }
    >
      {advice}
      {resumesAt && ` يُستأنف الإرسال تلقائيًا في ${formatDate(resumesAt, "moment")}.`} {children}
    </Notice>
  );
}

export function WarmUpNotice({ number, children }: NoticeProps): ReactNode {
  if (!number.warmUpEndsAt || number.perDay === null || needsLinking(number)) return null;
  return (
    <Notice tone="warning" title="رقم حديث الربط، فنرسل منه على مهل">
      حدّه اليومي {countOf(number.perDay, INVITATIONS)} حتى {formatDate(number.warmUpEndsAt, "date")}
      ، لأن واتساب يقيّد من يراسل كثيرين دفعة واحدة. {children}
    </Notice>
  );
}
