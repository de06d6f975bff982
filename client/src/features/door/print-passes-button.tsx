import type { PrintedGuest } from "@shared/routes/door/host.ts";
import { payForLinks } from "@shared/routes/links.ts";
import { Printer } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { PayLinksDialog } from "@/features/links/pay-links-dialog.tsx";
import { Button } from "@/ui/button.tsx";
import type { PaymentTrip } from "./print-page.tsx";

/** Pays for the passes that need it, asking first when that costs, and prints once their codes are drawn. */
export function PrintPassesButton({
  guests,
  isBack,
  onLeave,
}: PaymentTrip & { guests: PrintedGuest[] }): ReactNode {
  const { id: eventId } = useEvent();
  const [step, setStep] = useState<"asking" | "paid" | "ready" | undefined>(
    isBack ? "asking" : undefined,
  );
  const due = guests.filter(({ linkPayment }) => linkPayment === "due");
  const isDrawn = guests.every(({ pass }) => pass);
  const keepOpen = useAction(payForLinks, { onSuccess: () => setStep("ready") });

  useEffect(() => {
    const isReady = step === "ready" || (step === "paid" && isDrawn);
    if (!isReady) return;
    setStep(undefined);
    print();
  }, [step, isDrawn]);

  /** A pass that works through its invitation must go on working if that is cancelled. */
  function printWorking(): void {
    const guestIds = due.filter(({ pass }) => pass).map(({ id }) => id);
    if (guestIds.length === 0) setStep("ready");
    else keepOpen.mutate({ eventId, guestIds, maxCost: 0 });
  }

  return (
    <>
      <Button
        icon={Printer}
        busy={keepOpen.isPending}
        disabled={guests.length === 0}
        onClick={isDrawn ? printWorking : () => setStep("asking")}
      >
        طباعة
      </Button>
      {step === "asking" && guests.length > 0 && (
        <PayLinksDialog
          title="طباعة بطاقات الدخول"
          choice={{ guestIds: due.map(({ id }) => id) }}
          confirmLabel="تفعيل البطاقات وطباعتها"
          alternative={
            guests.some(({ pass }) => pass) && (
              <Button variant="outline" onClick={printWorking}>
                طباعة المفعّلة فقط
              </Button>
            )
          }
          onLeave={onLeave}
          onPaid={() => setStep("paid")}
          onClose={() => setStep(undefined)}
        />
      )}
    </>
  );
}
