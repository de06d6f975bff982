import { formatDate } from "@shared/basics/dates.ts";
import type { ReactNode } from "react";
import { CopyableField } from "@/ui/copy.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";

const FIELDS = [
  "messages",
  "message_template_status_update",
  "message_template_quality_update",
  "template_category_update",
];

interface WebhookProps {
  webhookUrl: string;
  verifyToken: string;
  heardAt: string | null;
}

export function WebhookCard({ webhookUrl, verifyToken, heardAt }: WebhookProps): ReactNode {
  return (
    <Card
      title="استقبال الردود"
      description={
        <>
          أدخل هاتين القيمتين في إعدادات <Ltr>Webhook</Ltr> لدى Meta، ثم اشترك في الحقول الأربعة
          أدناه.
        </>
      }
    >
      <CopyableField label="عنوان الاستقبال" text={webhookUrl} />
      <CopyableField label="رمز التحقق من العنوان" text={verifyToken} />
      <ul dir="ltr" className="grid gap-1 text-muted text-sm">
        {FIELDS.map((field) => (
          <li key={field}>{field}</li>
        ))}
      </ul>
      {heardAt ? (
        <Notice tone="good">
          الاستقبال يعمل. وصل آخر إشعار يوم {formatDate(heardAt, "moment")}
        </Notice>
      ) : (
        <Notice tone="caution">
          لم يصلنا إشعار من Meta بعد. أرسل رسالة تجريبية، فإن لم يصل فراجع العنوان وسرّ التطبيق.
        </Notice>
      )}
    </Card>
  );
}
