import { formatDate } from "@shared/basics/dates.ts";
import type { ReactNode } from "react";
import { CopyableField } from "@/ui/copy.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";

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
          أدخل هاتين القيمتين في إعدادات <Ltr>Webhook</Ltr> لدى Meta، ثم اشترك في الحقل{" "}
          <Ltr>messages</Ltr>.
        </>
      }
    >
      <CopyableField label="عنوان الاستقبال" text={webhookUrl} />
      <CopyableField label="رمز التحقق من العنوان" text={verifyToken} />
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
