import { CircleCheck, TriangleAlert } from "lucide-react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { TOAST_EVENT, type Toast } from "@/api/toast.ts";
import { cn } from "./cn.ts";

/** Shows the latest toast. It is a popover, because nothing else is drawn above an open dialog. */
export function Toaster(): ReactNode {
  const [shown, setShown] = useState<Toast>();
  const popover = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const show = (event: Event): void => setShown((event as CustomEvent<Toast>).detail);
    addEventListener(TOAST_EVENT, show);
    return () => removeEventListener(TOAST_EVENT, show);
  }, []);

  useEffect(() => {
    if (!shown) return;
    const element = popover.current;
    element?.showPopover?.();
    const timer = setTimeout(() => setShown(undefined), shown.tone === "danger" ? 7000 : 3000);
    return () => {
      clearTimeout(timer);
      element?.hidePopover?.();
    };
  }, [shown]);

  const Icon = shown?.tone === "danger" ? TriangleAlert : CircleCheck;
  return (
    <div aria-live="polite" className="print:hidden">
      {shown && (
        <div
          ref={popover}
          popover="manual"
          className={cn(
            "pointer-events-none fixed inset-x-4 top-4 bottom-auto z-50 mx-auto flex w-fit max-w-[min(28rem,92vw)] items-center gap-3 rounded-2xl px-4 py-3 text-[15px] text-white shadow-float motion-safe:animate-rise",
            shown.tone === "danger" ? "bg-danger" : "bg-ink",
          )}
        >
          <Icon aria-hidden size={20} />
          {shown.text}
        </div>
      )}
    </div>
  );
}
