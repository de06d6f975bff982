import {
  getReplacementShare,
  setReplacementShare,
} from "@shared/routes/admin/replacement-credit.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

export function ReplacementShareCard(): ReactNode {
  const query = useRead(getReplacementShare, {});
  return (
    <Card
      title="تعويض الاعتذارات"
      description="تعود دعوة من يعتذر إلى رصيد الداعي، مرة واحدة لكل مدعو."
    >
      <Loaded query={query}>{({ percent }) => <ShareForm percent={percent} />}</Loaded>
    </Card>
  );
}

function ShareForm({ percent }: { percent: number }): ReactNode {
  const form = useRouteForm(setReplacementShare, {
    defaultValues: { percent },
    success: "حُفظت النسبة",
  });
  return (
    <Form form={form} submitLabel="احفظ النسبة">
      <Field
        label="أقصى ما يعود من دعوات المناسبة (٪)"
        hint="الصفر يوقف التعويض. رفع النسبة يشمل الاعتذارات السابقة في المناسبات القادمة."
        error={form.errorOf("percent")}
      >
        <Input inputMode="numeric" {...form.register("percent")} />
      </Field>
    </Form>
  );
}
