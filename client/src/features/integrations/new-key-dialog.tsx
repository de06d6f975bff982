import { createKey } from "@shared/routes/integrations.ts";
import { type ReactNode, useState } from "react";
import { RadioCard } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { ShownOnce } from "./shown-once.tsx";

export const ACCESS = { read: "قراءة فقط", write: "قراءة وتعديل" };

export function NewKeyDialog({ onClose }: { onClose(): void }): ReactNode {
  const [made, setMade] = useState<string>();
  const form = useRouteForm(createKey, {
    defaultValues: { name: "", access: "read" },
    onSuccess: ({ key }) => setMade(key),
  });
  return (
    <Dialog title="مفتاح جديد" onClose={onClose}>
      {made ? (
        <ShownOnce label="المفتاح" secret={made} onDone={onClose} />
      ) : (
        <Form form={form} submitLabel="أنشئ المفتاح">
          <Field label="لمن هذا المفتاح؟" error={form.errorOf("name")}>
            <Input placeholder="منسّقة الحفل" {...form.register("name")} />
          </Field>
          <RadioCard
            value="read"
            label={ACCESS.read}
            hint="يرى ما تراه ولا يغيّر شيئًا."
            {...form.register("access")}
          />
          <RadioCard
            value="write"
            label={ACCESS.write}
            hint="يفعل ما تفعله، ومنه الصرف من رصيدك."
            {...form.register("access")}
          />
        </Form>
      )}
    </Dialog>
  );
}
