import { WEBHOOK_TYPES } from "@shared/integrations.ts";
import { createWebhook, deleteWebhook, listWebhooks } from "@shared/routes/integrations.ts";
import { History, Plus, Trash2, Webhook } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Confirm, Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { DeliveryLog } from "./delivery-log.tsx";
import { ShownOnce } from "./shown-once.tsx";
import { WEBHOOK_LABELS } from "./webhook-labels.ts";

export function WebhooksCard(): ReactNode {
  const webhooks = useRead(listWebhooks, {});
  const [open, setOpen] = useState<
    { dialog: "new" } | { dialog: "log" | "delete"; webhookId: string }
  >();
  const close = (): void => setOpen(undefined);
  const remove = useAction(deleteWebhook, { success: "حُذف الرابط", onSuccess: close });
  return (
    <Card
      title="الإشعارات الصادرة"
      description="نبلغ برنامجك لحظة الرد والتسليم والدخول."
      actions={
        <Button variant="soft" icon={Plus} onClick={() => setOpen({ dialog: "new" })}>
          رابط جديد
        </Button>
      }
    >
      <Loaded query={webhooks}>
        {({ items, total }) => (
          <>
            {total === 0 && <Empty icon={Webhook} title="لا توجد روابط" />}
            <Rows>
              {items.map(({ id: webhookId, url, types }) => (
                <li key={webhookId} className="flex items-center">
                  <div className="min-w-0 flex-1 text-sm">
                    <Ltr className="break-all font-semibold">{url}</Ltr>
                    <p className="text-muted">
                      {types.map((type) => WEBHOOK_LABELS[type]).join("، ")}
                    </p>
                  </div>
                  <IconButton
                    icon={History}
                    label="سجل الإرسال"
                    onClick={() => setOpen({ dialog: "log", webhookId })}
                  />
                  <IconButton
                    icon={Trash2}
                    label="حذف الرابط"
                    onClick={() => setOpen({ dialog: "delete", webhookId })}
                  />
                </li>
              ))}
            </Rows>
          </>
        )}
      </Loaded>
      {open?.dialog === "new" && <NewWebhook onClose={close} />}
      {open?.dialog === "log" && <DeliveryLog webhookId={open.webhookId} onClose={close} />}
      {open?.dialog === "delete" && (
        <Confirm
          danger
          title="حذف الرابط؟"
          description="يُحذف معه سجله وما لم يُرسل بعد."
          confirmLabel="احذفه"
          busy={remove.isPending}
          onConfirm={() => remove.mutate({ webhookId: open.webhookId })}
          onClose={close}
        />
      )}
    </Card>
  );
}

function NewWebhook({ onClose }: { onClose(): void }): ReactNode {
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
          <fieldset aria-label="متى نبلغه">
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
