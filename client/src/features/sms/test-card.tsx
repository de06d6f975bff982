import { formatDate } from "@shared/basics/dates.ts";
import { type SmsGatewayView, testSms } from "@shared/routes/sms.ts";
import type { ReactNode } from "react";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";

export function TestCard({ gateway }: { gateway: SmsGatewayView }): ReactNode {
  const form = useRouteForm(testSms, {
    defaultValues: { phone: "" },
    success: "قبل المزوّد الرسالة. تأكد من وصولها إلى الجوال",
  });
  return (
    <Card
      title="رسالة تجريبية"
      description="فيها رابط هذا الموقع. إن قبلها المزوّد ولم تصل، فاسأله عن اعتماد النطاق."
    >
      <Form form={form} submitLabel="أرسل">
        <Field label="الجوال" error={form.errorOf("phone")}>
          <PhoneInput {...form.register("phone")} />
        </Field>
      </Form>
      <Reports {...gateway} />
    </Card>
  );
}

function Reports({ simulated, hasReports, reportedAt }: SmsGatewayView): ReactNode {
  if (simulated) return <p className="text-muted text-sm">تجدها في جوال التجربة.</p>;
  if (!hasReports) {
    return <p className="text-muted text-sm">لا تصلنا تقارير تسليم من هذا المزوّد.</p>;
  }
  return reportedAt ? (
    <Notice tone="good">وصل آخر تقرير تسليم يوم {formatDate(reportedAt, "moment")}</Notice>
  ) : (
    <Notice tone="caution">
      لم يصلنا تقرير تسليم بعد. نرسل عنوان الاستقبال مع كل رسالة، فلا يلزم ضبطه لدى المزوّد.
    </Notice>
  );
}
