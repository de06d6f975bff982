import { reviewMove } from "@shared/routes/campaigns/edit-review.ts";
import { updateGuests } from "@shared/routes/guests/selections.ts";
import type { ReactNode } from "react";
import { call } from "@/api/call.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { useNoticeQuestion } from "@/features/events/use-notice-question.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { SectionField } from "./section-field.tsx";

export function MoveGuestsForm({
  guestIds,
  onMoved,
}: {
  guestIds: string[];
  onMoved?(): void;
}): ReactNode {
  const { id: eventId } = useEvent();
  const question = useNoticeQuestion();
  const form = useRouteForm(updateGuests, {
    params: { eventId },
    defaultValues: { guestIds, sectionId: null },
    confirm: async (move) =>
      question.confirm(
        move,
        await call(reviewMove, { eventId, guestIds, sectionId: move.sectionId }),
      ),
    success: "نقلنا المدعوين",
    onSuccess: onMoved,
  });
  return (
    <>
      <Form form={form} submitLabel="نقل الجميع">
        <SectionField
          assigns
          label="القسم الجديد"
          blank="بلا قسم"
          hint="من وصلته دعوة بموعد أو مكان آخر نسألك قبل إبلاغه."
          value={form.watch("sectionId")}
          onChange={(sectionId) =>
            form.setValue("sectionId", sectionId ?? null, { shouldDirty: true })
          }
        />
      </Form>
      {question.dialog}
    </>
  );
}
