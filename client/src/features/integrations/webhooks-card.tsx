import { deleteWebhook, listWebhooks } from "@shared/routes/integrations.ts";
import { History, Plus, Trash2, Webhook } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button, IconButton } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { DeliveryLog } from "./delivery-log.tsx";
import { NewWebhookDialog } from "./new-webhook-dialog.tsx";
import { WEBHOOK_LABELS } from "./webhook-labels.ts";

export function WebhooksCard(): ReactNode {
  const pages = usePages(20);
  const webhooks = useRead(listWebhooks, pages.args, { keepPrevious: true });
  const { shown, open, close } = useDialog();
  const add = (
    <Button variant="soft" icon={Plus} onClick={() => open(<NewWebhookDialog onClose={close} />)}>
      رابط جديد
    </Button>
  );
  const deletion = (webhookId: string): ReactNode => (
    <ConfirmAction
      danger
      route={deleteWebhook}
      args={{ webhookId }}
      title="حذف الرابط؟"
      description="يُحذف معه سجله وما لم يُرسل بعد."
      confirmLabel="نعم، احذفه"
      success="حذفنا الرابط"
      onClose={close}
    />
  );
  return (
    <Card
      title="الإشعارات الصادرة"
      description="نبلغ برنامجك لحظة الرد والتسليم والدخول."
      actions={add}
    >
      <PagedRows
        pages={pages}
        query={webhooks}
        empty={<Empty icon={Webhook} title="لا توجد روابط" />}
      >
        {({ id, url, types }) => (
          <li key={id} className="flex items-center">
            <div className="min-w-0 flex-1 text-sm">
              <Ltr className="break-all font-semibold">{url}</Ltr>
              <p className="text-muted">{types.map((type) => WEBHOOK_LABELS[type]).join("، ")}</p>
            </div>
            <IconButton
              icon={History}
              label="سجل الإرسال"
              onClick={() => open(<DeliveryLog webhookId={id} onClose={close} />)}
            />
            <IconButton icon={Trash2} label="حذف الرابط" onClick={() => open(deletion(id))} />
          </li>
        )}
      </PagedRows>
      {shown}
    </Card>
  );
}
