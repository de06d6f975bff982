import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import { updateEvent } from "@shared/routes/events.ts";
import type { ReactNode } from "react";
import { ButtonLink } from "@/ui/button.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { CancelOrDeleteCard } from "./cancel-or-delete-card.tsx";
import { EventFields } from "./event-fields.tsx";
import { isOpen } from "./event-state.ts";
import { NextStep } from "./next-step.tsx";
import { useEditQuestions } from "./use-edit-questions.tsx";
import { eventPath, useEvent } from "./use-event.ts";

export function DetailsPage(): ReactNode {
  const event = useEvent();
  const questions = useEditQuestions(event);
  const form = useRouteForm(updateEvent, {
    params: { eventId: event.id },
    defaultValues: event,
    confirm: questions.confirm,
    success: "حفظنا التفاصيل",
    onSuccess: (saved): void => form.reset(saved),
  });
  return (
    <Page
      title="تفاصيل المناسبة"
      description={
        isOpen(event) &&
        "إذا غيّرت الموعد أو المكان سألناك قبل إبلاغ من وصلته الدعوة. وللتأجيل بلا موعد امسح التاريخ."
      }
    >
      {event.phase === "cancelled" ? (
        <Notice tone="neutral">هذه المناسبة ملغاة ولا يمكن تعديلها.</Notice>
      ) : (
        <>
          {event.phase === "finished" && (
            <Notice
              tone="neutral"
              title="مضى موعد هذه المناسبة"
              action={<ButtonLink href="/dashboard/new">مناسبة جديدة</ButtonLink>}
            >
              يمكن تصحيح تاريخها ما لم تُرسل دعواتها. وإن أُرسلت فللموعد الجديد مناسبة جديدة، ويمكن
              نسخ المدعوين إليها.
            </Notice>
          )}
          <Form form={form} submitLabel="حفظ التفاصيل">
            <EventFields form={form} event={event} />
          </Form>
          {questions.dialog}
          {questions.byHand > 0 && !form.busy && !form.unsaved && (
            <Notice
              tone="caution"
              title={`بانتظارك ${countOf(questions.byHand, MESSAGES)}`}
              action={
                <ButtonLink href={`${eventPath(event, "send")}/by-hand`}>الإرسال بنفسك</ButtonLink>
              }
            >
              خبر التغيير لا يصل هؤلاء المدعوين حتى يُرسل من جوالك.
            </Notice>
          )}
          <ButtonLink href={eventPath(event, "sections")} variant="ghost" className="text-sm">
            قاعة للرجال وأخرى للنساء؟ إلى الأقسام
          </ButtonLink>
          <NextStep to="guests">المدعوون</NextStep>
        </>
      )}
      <CancelOrDeleteCard />
    </Page>
  );
}
