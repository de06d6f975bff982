import { updateEvent } from "@shared/routes/events.ts";
import type { ReactNode } from "react";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { CancelOrDeleteCard } from "./cancel-or-delete-card.tsx";
import { EventFields } from "./event-fields.tsx";
import { isOpen } from "./event-state.ts";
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
      description={
        isOpen(event) &&
        "إذا غيّرت الموعد أو المكان أبلغنا كل من وصلته الدعوة. وللتأجيل بلا موعد امسح التاريخ."
      }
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
      <CancelOrDeleteCard />
    </Page>
  );
}
