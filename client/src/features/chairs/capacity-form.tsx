import { updateEvent } from "@shared/routes/events.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

const blankAsNull = (typed: unknown): unknown => (String(typed ?? "").trim() ? typed : null);

export function CapacityForm({ onSaved }: { onSaved?(): void }): ReactNode {
  const { id: eventId, capacity } = useEvent();
  const form = useRouteForm(updateEvent, {
    params: { eventId },
    defaultValues: { capacity },
    success: "حُفظت السعة",
    onSuccess: onSaved,
  });
  return (
    <Form form={form} submitLabel="حفظ السعة">
      <Field
        label="سعة القاعة"
        hint="تسري على كل قسم لم تُحدَّد سعته في تفاصيل المناسبة."
        error={form.errorOf("capacity")}
      >
        <Input inputMode="numeric" {...form.register("capacity", { setValueAs: blankAsNull })} />
      </Field>
    </Form>
  );
}
