import { countOf } from "@shared/basics/plural.ts";
import type { DoorState } from "@shared/scanner/scanner-client.ts";
import { RefreshCw, Wifi, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import { SCANS } from "@/features/door/scan-words.ts";
import { cn } from "@/ui/cn.ts";
import { Notice } from "@/ui/notice.tsx";

const LOOKS = {
  online: { icon: Wifi, words: "متصل", colours: "bg-emerald-400/15 text-emerald-200" },
  connecting: { icon: RefreshCw, words: "جارٍ الاتصال", colours: "bg-white/10 text-white" },
  offline: { icon: WifiOff, words: "بلا اتصال، والمسح مستمر", colours: "bg-amber-300 text-ink" },
};

export function LinkStatus({ state }: { state: DoorState }): ReactNode {
  const { link, unsent, durable } = state;
  const {
    icon: Icon,
    words,
    colours,
  } = link === "online" || link === "offline" ? LOOKS[link] : LOOKS.connecting;
  return (
    <>
      <p
        role="status"
        aria-label="حالة الاتصال"
        className={cn("flex flex-wrap items-center gap-x-2 rounded-2xl px-3 py-2 text-sm", colours)}
      >
        <Icon aria-hidden size={18} />
        <b className="flex-1 whitespace-nowrap">{words}</b>
        {unsent > 0 ? `لم يُرسل: ${countOf(unsent, SCANS)}` : "كل شيء مُرسل"}
      </p>
      {!durable && (
        <Notice tone="danger">
          هذا المتصفح لا يحفظ البيانات. لا تغلق الصفحة ولا تحدّثها قبل أن يُرسل كل شيء.
        </Notice>
      )}
    </>
  );
}
