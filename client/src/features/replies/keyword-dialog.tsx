import {
  addKeywordAnswer,
  type KeywordAnswerView,
  updateKeywordAnswer,
} from "@shared/routes/replies.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { RadioCard } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, Textarea } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

/** Edits `entry`, or adds a keyword answer when there is none. */
export function KeywordDialog({
  entry,
  onClose,
}: {
  entry?: KeywordAnswerView;
  onClose(): void;
}): ReactNode {
  const { id: eventId } = useEvent();
  const form = useRouteForm(entry ? updateKeywordAnswer : addKeywordAnswer, {
    params: { eventId, keywordId: entry?.id ?? "" },
    defaultValues: entry ?? { keyword: "", match: "contains", answer: "" },
    success: "حفظنا الرد الجاهز",
    onSuccess: onClose,
  });
  return (
    <Dialog title={entry ? "تعديل الرد الجاهز" : "رد جاهز جديد"} onClose={onClose}>
      <Form form={form} submitLabel="حفظ الرد">
        <Field
          label="إذا كتب المدعو"
          hint="لا تهمّ الهمزات ولا التشكيل."
          error={form.errorOf("keyword")}
        >
          <Input placeholder="مواقف" autoComplete="off" {...form.register("keyword")} />
        </Field>
        <fieldset aria-label="موضع الكلمة" className="grid gap-2">
          <RadioCard
            label="في أي موضع من رسالته"
            hint="مثل: «وين المواقف؟»"
            value="contains"
            {...form.register("match")}
          />
          <RadioCard
            label="وحدها فقط"
            hint="لا نجيب إذا كتب معها شيئًا آخر"
            value="exact"
            {...form.register("match")}
          />
        </fieldset>
        <Field label="نجيبه بهذا" error={form.errorOf("answer")}>
          <Textarea
            placeholder="المواقف خلف القاعة، وتتوفر خدمة صف السيارات."
            {...form.register("answer")}
          />
        </Field>
      </Form>
    </Dialog>
  );
}
