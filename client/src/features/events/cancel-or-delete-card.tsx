import { cancelEvent, deleteEvent } from "@shared/routes/events.ts";
import { CalendarX, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card } from "@/ui/page.tsx";
import { isOpen } from "./event-state.ts";
import { useEvent } from "./use-event.ts";

export function CancelOrDeleteCard(): ReactNode {
  const event = useEvent();
  const args = { eventId: event.id };
  const [, navigate] = useLocation();
  const [asking, setAsking] = useState<"cancel" | "delete">();
  const close = (): void => setAsking(undefined);
  return (
    <Card title="الإلغاء والحذف">
      <div className="flex flex-wrap gap-2">
        {isOpen(event) && (
          <Button variant="dangerSoft" icon={CalendarX} onClick={() => setAsking("cancel")}>
            إلغاء المناسبة
          </Button>
        )}
        <Button variant="dangerSoft" icon={Trash2} onClick={() => setAsking("delete")}>
          حذف المناسبة
        </Button>
      </div>
      {asking === "cancel" && (
        <ConfirmAction
          danger
          title="إلغاء المناسبة؟"
          description="نوقف الدعوات التي لم تُرسل ونعيد رصيدها، ونبلغ من وصلته الدعوة بالإلغاء. لا رجعة بعد ذلك."
          confirmLabel="نعم، ألغِها"
          route={cancelEvent}
          args={args}
          success="أُلغيت المناسبة"
          onClose={close}
        />
      )}
      {asking === "delete" && (
        <ConfirmAction
          danger
          title="حذف المناسبة؟"
          description="تُحذف معها قائمة المدعوين والردود والتهاني نهائيًا."
          confirmLabel="نعم، احذفها"
          route={deleteEvent}
          args={args}
          success="حُذفت المناسبة"
          onSuccess={() => navigate("/dashboard")}
          onClose={close}
        />
      )}
    </Card>
  );
}
