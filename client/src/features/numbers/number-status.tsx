import type { NumberView } from "@shared/routes/numbers/numbers.ts";
import { CircleCheck, CirclePause, RefreshCw, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/ui/badge.tsx";

export function NumberStatus({ number }: { number: NumberView }): ReactNode {
  if (number.status === "connected") {
    return number.pauseReason ? (
      <Badge tone="warning" icon={CirclePause}>
        متوقف مؤقتًا
      </Badge>
    ) : (
      <Badge tone="good" icon={CircleCheck}>
        متصل
      </Badge>
    );
  }
  if (number.status === "connecting") {
    return (
      <Badge tone="caution" icon={RefreshCw}>
        يعيد الاتصال
      </Badge>
    );
  }
  if (number.stopReason === "outdated") {
    return (
      <Badge tone="caution" icon={RefreshCw}>
        بانتظار التحديث
      </Badge>
    );
  }
  return (
    <Badge tone="danger" icon={Unplug}>
      غير مرتبط
    </Badge>
  );
}
