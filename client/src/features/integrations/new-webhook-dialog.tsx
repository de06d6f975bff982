import { WEBHOOK_TYPES } from "@shared/integrations/webhook-events.ts";
import { createWebhook } from "@shared/routes/integrations.ts";
import { type ReactNode, useState } from "react";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { ShownOnce } from "./shown-once.tsx";
import { WEBHOOK_LABELS } from "./webhook-labels.ts";

export function NewWebhookDialog({ onClose }: { onClose(): void }): ReactNode {
  const [secret, setSecret] = useState<string>();
  const form = useRouteForm(createWebhook, {
    defaultValues: { url: "", types: [...WEBHOOK_TYPES] },
    onSuccess: (made) => setSecret(made.secret),
  });
  return (
    <Dialog title={secret ? "سر التوقيع" : "رابط جديد"} onClose={onClose}>
      {secret ? (
        <ShownOnce label="السر" secret={secret} onDone={onClose} />
      ) : (
        <Form form={form} submitLabel="أضف الرابط">
          <Field label="عنوان برنامجك" error={form.errorOf("url")}>
            <Input dir="ltr" inputMode="url" placeholder="https://" {...form.register("url")} />
          </Field>
          <fieldset>
            <legend className="font-semibold text-sm">متى نبلغه؟</legend>
            {WEBHOOK_TYPES.map((type) => (
              <Checkbox
                key={type}
                value={type}
                label={WEBHOOK_LABELS[type]}
                {...form.register("types")}
              />
            ))}
          </fieldset>
          {form.errorOf("types") && <Notice tone="danger">{form.errorOf("types")}</Notice>}
        </Form>
      )}
    </Dialog>
  );
}
