import { countOf, SEATS } from "@shared/basics/plural.ts";
import { isRehearsal } from "@shared/door/rules.ts";
import type { DoorView } from "@shared/routes/door/staff.ts";
import type { ReactNode } from "react";
import { Notice } from "@/ui/notice.tsx";

/** Before the event's day it says so. From then on it warns of a rehearsal that was not cleared. */
export function RehearsalStrip({ door, now }: { door: DoorView; now: number }): ReactNode {
  if (isRehearsal(door, now)) {
    return (
      <Notice tone="caution" title="هذه تجربة">
        لم يأتِ يوم المناسبة بعد. تُحذف التجربة بضغطة من صفحة «الاستقبال» عند الداعي.
      </Notice>
    );
  }
  const seats = door.rehearsal?.seats ?? 0;
  if (seats === 0) return null;
  return (
    <Notice tone="warning" title={`لم تُحذف التجربة: ${countOf(seats, SEATS)}`}>
      اطلبوا من الداعي حذفها من صفحة «الاستقبال»، وإلى ذلك الحين أدخلوا أصحابها باستثناء.
    </Notice>
  );
}
