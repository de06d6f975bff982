import { formatNumber } from "@shared/basics/plural.ts";
import type { Step } from "@shared/basics/progress.ts";
import { type ReactNode, useSyncExternalStore } from "react";
import { oldestLongWork, watchLongWork } from "@/api/long-work.ts";
import { cn } from "./cn.ts";

const STEPS: Record<Step, string> = {
  adding: "نضيف المدعوين",
  queueing: "نجهّز الرسائل",
  rewriting: "نحدّث الرسائل المنتظرة",
  stopping: "نوقف الرسائل المنتظرة",
  moving: "نغيّر طريقة الإرسال",
  exporting: "نجهّز الملف",
};

function show(popover: HTMLElement | null): void {
  popover?.showPopover?.();
}

/** Appears when a request has taken two seconds. It is a popover, so that it is seen above a dialog. */
export function LongWorkNotice(): ReactNode {
  const work = useSyncExternalStore(watchLongWork, oldestLongWork);
  if (!work) return null;

  // Before the first count, and after the last, the server is at work that it cannot count.
  const counted = work.progress && work.progress.done < work.progress.total ? work.progress : null;
  return (
    <div
      ref={show}
      popover="manual"
      className="pointer-events-none fixed inset-x-4 top-4 bottom-auto mx-auto grid w-[min(24rem,92vw)] gap-2 rounded-2xl bg-ink px-4 py-3 text-[15px] text-white shadow-float print:hidden"
    >
      <p className="flex justify-between gap-3">
        <span aria-live="polite">{counted ? STEPS[counted.step] : "ما زلنا نعمل على طلبك"}…</span>
        {counted && (
          <span className="tabular-nums">
            {formatNumber(counted.done)} من {formatNumber(counted.total)}
          </span>
        )}
      </p>
      <div aria-hidden className="h-1.5 overflow-hidden rounded-full bg-white/25">
        <div
          className={cn(
            "h-full bg-white",
            counted ? "transition-[width]" : "opacity-40 motion-safe:animate-pulse",
          )}
          style={counted ? { width: `${(100 * counted.done) / counted.total}%` } : undefined}
        />
      </div>
    </div>
  );
}
