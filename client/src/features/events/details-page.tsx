import { cancelEvent, deleteEvent, updateEvent } from "@shared/routes/events.ts";
import { CalendarX, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { EventFields } from "./event-fields.tsx";
import { NextStep } from "./next-step.tsx";
import { useEvent } from "./use-event.ts";

export function DetailsPage(): ReactNode {
  const event = useEvent();
  const form = useRouteForm(updateEvent, {
    params: { eventId: event.id },
    defaultValues: event,
    success: "حفظنا التفاصيل",
  });
  return (
    <Page
      title="تفاصيل المناسبة"
      description="إذا غيّرت الموعد أو المكان أبلغنا كل من وصلته الدعوة. وللتأجيل بلا موعد امسح التاريخ."
    >
      {event.phase === "cancelled" ? (
        <Notice tone="neutral">هذه المناسبة ملغاة ولا يمكن تعديلها.</Notice>
      ) : (
        <>
          <Form form={form} submitLabel="حفظ التفاصيل">
            <EventFields form={form} event={event} />
          </Form>
          <NextStep to="guests">المدعوون</NextStep>
        </>
      )}
      <CallOff />
    </Page>
  );
}

function CallOff(): ReactNode {
  const { id: eventId, phase } = useEvent();
  const [, navigate] = useLocation();
  const [asking, setAsking] = useState<"cancel" | "delete">();
  const close = (): void => setAsking(undefined);
  const cancel = useAction(cancelEvent, { success: "أُلغيت المناسبة", onSuccess: close });
  const remove = useAction(deleteEvent, {
    success: "حُذفت المناسبة",
    onSuccess: () => navigate("/dashboard"),
  });
  return (
    <Card title="الإلغاء والحذف">
      <div className="flex flex-wrap gap-2">
        {(phase === "upcoming" || phase === "running") && (
          <Button variant="dangerSoft" icon={CalendarX} onClick={() => setAsking("cancel")}>
            إلغاء المناسبة
          </Button>
        )}
        <Button variant="dangerSoft" icon={Trash2} onClick={() => setAsking("delete")}>
          حذف المناسبة
        </Button>
      </div>
      {asking === "cancel" && (
        <Confirm
          danger
          title="إلغاء المناسبة؟"
          description="نوقف الدعوات التي لم تُرسل ونعيد رصيدها، ونبلغ من وصلته الدعوة بالإلغاء. لا رجعة بعد ذلك."
          confirmLabel="نعم، ألغِها"
          busy={cancel.isPending}
          onConfirm={() => cancel.mutate({ eventId })}
          onClose={close}
        />
      )}
      {asking === "delete" && (
        <Confirm
          danger
          title="حذف المناسبة؟"
          description="تُحذف معها قائمة المدعوين والردود والتهاني نهائيًا."
          confirmLabel="نعم، احذفها"
          busy={remove.isPending}
          onConfirm={() => remove.mutate({ eventId })}
          onClose={close}
        />
      )}
    </Card>
  );
}
