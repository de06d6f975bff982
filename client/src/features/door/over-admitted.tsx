import type { Arrivals } from "@shared/routes/door/host.ts";
import type { ReactNode } from "react";
import { Notice } from "@/ui/notice.tsx";

export function OverAdmitted({ passes }: { passes: Arrivals["overAdmitted"] }): ReactNode {
  if (passes.length === 0) return null;
  return (
    <Notice tone="warning" title="بطاقات دخل بها أكثر من مقاعدها">
      حدث هذا أثناء انقطاع الاتصال، حين لا يعرف الباب ما جرى عند غيره.
      <ul className="mt-2 grid gap-1">
        {passes.map(({ guestId, name, seats, arrivedSeats, doors }) => (
          <li key={guestId}>
            <b>{name}</b>: دخل {arrivedSeats} والمقاعد {seats} ({doors.join("، ")})
          </li>
        ))}
      </ul>
    </Notice>
  );
}
