import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { Button, IconButton } from "./button.tsx";
import { cn } from "./cn.ts";
import { hasUnsaved } from "./unsaved.tsx";

interface DialogProps {
  title: string;
  description?: ReactNode;
  onClose(): void;
  className?: string;
  children?: ReactNode;
}

/**
 * Open for as long as it is rendered: a sheet on a phone, a centred box on a wide screen.
 * Closing it asks first when it holds unsaved edits.
 */
export function Dialog({
  title,
  description,
  onClose,
  className,
  children,
}: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  const [asking, setAsking] = useState(false);
  function requestClose(): void {
    if (!hasUnsaved(dialog.current)) {
      onClose();
      return;
    }
    // Escape and a phone's back button have closed it already.
    if (!dialog.current?.open) dialog.current?.showModal();
    setAsking(true);
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={(event) => event.target === dialog.current && !dialog.current.open && requestClose()}
      className={cn(
        "mx-auto mt-auto max-h-[92dvh] w-full max-w-none overscroll-contain rounded-t-3xl bg-white p-5 pb-8 text-start text-base text-ink shadow-float backdrop:bg-brand-night/50 motion-safe:animate-rise sm:my-auto sm:max-w-lg sm:rounded-3xl sm:pb-5",
        className,
      )}
    >
      <header className="mb-4 flex items-start gap-2">
        <div className="min-w-0 flex-1">
          <h2 id={titleId} className="pt-2 font-semibold text-xl">
            {title}
          </h2>
          {description && <p className="mt-1 text-[15px] text-muted">{description}</p>}
        </div>
        <IconButton icon={X} label="إغلاق" onClick={requestClose} className="-me-2" />
      </header>
      <div className="grid grid-cols-1 gap-4">{children}</div>
      {asking && <DiscardDialog onStay={() => setAsking(false)} onDiscard={onClose} />}
    </dialog>
  );
}

export function DiscardDialog({
  onStay,
  onDiscard,
}: {
  onStay(): void;
  onDiscard(): void;
}): ReactNode {
  return (
    <Dialog title="تعديلاتك لم تُحفظ بعد" description="الخروج الآن يمسح ما كتبته." onClose={onStay}>
      <div className="grid grid-cols-2 gap-3">
        <Button onClick={onStay}>متابعة التعديل</Button>
        <Button variant="outline" onClick={onDiscard}>
          الخروج دون حفظ
        </Button>
      </div>
    </Dialog>
  );
}

interface ConfirmProps extends DialogProps {
  confirmLabel: string;
  danger?: boolean;
  busy?: boolean;
  onConfirm(): void;
}

export function Confirm({
  confirmLabel,
  danger,
  busy,
  onConfirm,
  children,
  ...dialog
}: ConfirmProps): ReactNode {
  return (
    <Dialog {...dialog}>
      {children}
      <div className="grid grid-cols-2 gap-3">
        <Button variant={danger ? "danger" : "primary"} busy={busy} onClick={onConfirm}>
          {confirmLabel}
        </Button>
        <Button variant="outline" onClick={dialog.onClose}>
          تراجع
        </Button>
      </div>
    </Dialog>
  );
}
