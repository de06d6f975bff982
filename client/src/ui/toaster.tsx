import { CircleCheck, TriangleAlert } from "lucide-react";
import { type ComponentType, type ReactNode, useEffect, useRef, useState } from "react";
import { createPortal } from "react-dom";
import type { ApiError } from "@/api/call.ts";
import { TOAST_EVENT, type Toast } from "@/api/toast.ts";
import { cn } from "./cn.ts";

function durationOf({ tone, refusal }: Toast): number {
  if (refusal) return 12_000;
  return tone === "danger" ? 7000 : 3000;
}

interface ToasterProps {
  /** Gives a refusal its button. It is handed in, so that the scanner's script need not hold it. */
  remedy?: ComponentType<{ error: ApiError }>;
}

/** Shows the latest toast. It is a popover, because nothing else is drawn above an open dialog. */
export function Toaster({ remedy: Remedy }: ToasterProps): ReactNode {
  const [shown, setShown] = useState<Toast & { dialog?: Element }>();
  const popover = useRef<HTMLDivElement>(null);

  useEffect(() => {
    function show(event: Event): void {
      const toast = (event as CustomEvent<Toast>).detail;
      // While a dialog is open, a button can be pressed only inside it.
      const dialog = toast.refusal && [...document.querySelectorAll("dialog[open]")].at(-1);
      setShown({ ...toast, dialog });
    }
    addEventListener(TOAST_EVENT, show);
    return () => removeEventListener(TOAST_EVENT, show);
  }, []);

  useEffect(() => {
    if (!shown) return;
    const element = popover.current;
    if (element?.isConnected) element.showPopover?.();
    const timer = setTimeout(() => setShown(undefined), durationOf(shown));
    // The refusal may itself close the dialog, and must outlive it.
    const leaveDialog = (): void => setShown({ ...shown, dialog: undefined });
    if (shown.dialog?.isConnected === false) leaveDialog();
    shown.dialog?.addEventListener("close", leaveDialog);
    return () => {
      clearTimeout(timer);
      shown.dialog?.removeEventListener("close", leaveDialog);
      if (element?.isConnected) element.hidePopover?.();
    };
  }, [shown]);

  const Icon = shown?.tone === "danger" ? TriangleAlert : CircleCheck;
  const box = shown && (
    <div
      ref={popover}
      popover="manual"
      role={shown.dialog && "alert"}
      className={cn(
        "pointer-events-none fixed inset-x-4 top-4 bottom-auto z-50 mx-auto grid w-fit max-w-[min(28rem,92vw)] grid-cols-[auto_1fr] items-center gap-3 rounded-2xl px-4 py-3 text-[15px] text-white shadow-float motion-safe:animate-rise",
        shown.tone === "danger" ? "bg-danger" : "bg-ink",
      )}
    >
      <Icon aria-hidden size={20} />
      {shown.text}
      {shown.refusal && Remedy && (
        <div
          className="col-start-2 flex *:pointer-events-auto empty:hidden"
          onClickCapture={() => setTimeout(() => setShown(undefined))}
        >
          <Remedy error={shown.refusal} />
        </div>
      )}
    </div>
  );
  return (
    <div aria-live="polite" className="print:hidden">
      {shown?.dialog ? createPortal(box, shown.dialog) : box}
    </div>
  );
}
