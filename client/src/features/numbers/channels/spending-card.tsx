import { type ChannelsView, setChannels } from "@shared/routes/numbers/channels.ts";
import type { ReactNode } from "react";
import { Field, Input } from "@/ui/field.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { formatRiyals } from "./riyals.ts";

const blankAsNull = (typed: unknown): unknown => (String(typed ?? "").trim() ? typed : null);

/** Today's spending against the ceiling, and the prices by which it is counted. */
export function SpendingCard({ channels }: { channels: ChannelsView }): ReactNode {
  const { officialPrice, smsPartPrice, dailyCeiling, spentToday } = channels;
  const form = useRouteForm(setChannels, {
    defaultValues: { officialPrice, smsPartPrice, dailyCeiling },
    success: "حُفظت الأسعار والسقف",
  });
  const { register, errorOf } = form;
  return (
    <Card title="الأسعار والإنفاق" description="بالريال، واليوم بتوقيت الرياض.">
      <div className="grid gap-2 rounded-2xl bg-paper p-4">
        <p className="flex flex-wrap justify-between gap-x-4">
          <span className="text-muted">إنفاق اليوم</span>
          <b>
            {formatRiyals(spentToday)}
            {dailyCeiling !== null && ` من ${formatRiyals(dailyCeiling)}`}
          </b>
        </p>
        {dailyCeiling !== null && (
          <Progress
            label="إنفاق اليوم"
            value={spentToday}
            max={dailyCeiling}
            tone={spentToday < dailyCeiling ? "brand" : "warning"}
          />
        )}
      </div>
      <Form form={form} submitLabel="احفظ الأسعار والسقف">
        <div className="grid grid-cols-2 gap-4">
          <Field label="رسالة الرقم الرسمي" error={errorOf("officialPrice")}>
            <Input inputMode="decimal" {...register("officialPrice")} />
          </Field>
          <Field label="جزء الرسالة النصية" error={errorOf("smsPartPrice")}>
            <Input inputMode="decimal" {...register("smsPartPrice")} />
          </Field>
        </div>
        <Field
          label="سقف الإنفاق اليومي"
          hint="عند بلوغه تنتظر رسائل الداعين المدفوعة إلى الغد. اتركه فارغًا ليبقى بلا سقف."
          error={errorOf("dailyCeiling")}
        >
          <Input inputMode="decimal" {...register("dailyCeiling", { setValueAs: blankAsNull })} />
        </Field>
      </Form>
    </Card>
  );
}
