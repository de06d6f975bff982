import {
  getSendingLimits,
  type LimitsView,
  setSendingLimits,
} from "@shared/routes/numbers/sending-limits.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { site } from "@/api/site.ts";
import { Field, Input, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { Exemptions } from "./exemptions.tsx";

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export function SendingLimitsPage(): ReactNode {
  const limits = useRead(getSendingLimits, {});
  return (
    <Page
      title="حدود الإرسال"
      description="تحمي الأرقام الشخصية من قيود واتساب، ولا تؤخر الرموز ولا الردود على المدعوين."
    >
      {site.demo && <Notice>في النسخة التجريبية تُحفظ هذه الحدود ولا تُطبَّق.</Notice>}
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
        <Card title="لكل رقم">
          <Loaded query={limits}>{(data) => <LimitsForm limits={data} />}</Loaded>
        </Card>
        <Exemptions />
      </div>
    </Page>
  );
}

function LimitsForm({ limits }: { limits: LimitsView }): ReactNode {
  const form = useRouteForm(setSendingLimits, { defaultValues: limits, success: "حُفظت الحدود" });
  const figure = (name: keyof LimitsView, label: string, className?: string): ReactNode => (
    <Field label={label} error={form.errorOf(name)} className={className}>
      <Input inputMode="numeric" {...form.register(name)} />
    </Field>
  );
  const hour = (name: keyof LimitsView, label: string): ReactNode => (
    <Field label={label} error={form.errorOf(name)}>
      <Select {...form.register(name)}>
        {HOURS.map((value) => (
          <option key={value} value={value}>
            {value % 12 || 12} {value < 12 ? "صباحًا" : "مساءً"}
          </option>
        ))}
      </Select>
    </Field>
  );
  return (
    <Form form={form} submitLabel="احفظ الحدود">
      <div className="grid grid-cols-2 gap-4">
        {figure("minGapSeconds", "أقصر فاصل (ثانية)")}
        {figure("maxGapSeconds", "أطول فاصل (ثانية)")}
        {figure("dailyCap", "أكثر عدد من الرسائل في اليوم", "col-span-2")}
        {figure("warmUpDays", "أيام تهيئة الرقم الجديد")}
        {figure("warmUpDailyInvitations", "دعواته في اليوم")}
        {hour("quietFrom", "يتوقف الإرسال")}
        {hour("quietUntil", "ويعود")}
      </div>
      <p className="text-muted text-sm">
        الساعات بتوقيت كل مناسبة. اختر الساعة نفسها مرتين ليستمر الإرسال طوال اليوم.
      </p>
    </Form>
  );
}
