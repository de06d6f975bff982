import { getDemoConditions, sendDemoReply } from "@shared/routes/demo.ts";
import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Field, PhoneInput, Textarea } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Loaded } from "@/ui/states.tsx";

/** A phone starts a chat, as a guest does who taps the family group's link. */
export function WriteFirst({ onBack }: { onBack(): void }): ReactNode {
  return (
    <>
      <Button variant="outline" icon={ArrowRight} onClick={onBack}>
        كل الجوالات
      </Button>
      <Loaded query={useRead(getDemoConditions, {})}>
        {({ officialPhone }) => <FirstMessageForm to={officialPhone ?? ""} onSent={onBack} />}
      </Loaded>
    </>
  );
}

function FirstMessageForm({ to, onSent }: { to: string; onSent(): void }): ReactNode {
  const form = useRouteForm(sendDemoReply, {
    defaultValues: { from: "", to, text: "" },
    success: "وصلت الرسالة. إن جاءها رد ظهر في القائمة",
    onSuccess: onSent,
  });
  return (
    <Form form={form} submitLabel="أرسل">
      <Field label="من جوال" error={form.errorOf("from")}>
        <PhoneInput {...form.register("from")} />
      </Field>
      <Field label="إلى" hint="الرقم الرسمي، أو رقم أحد الداعين." error={form.errorOf("to")}>
        <PhoneInput {...form.register("to")} />
      </Field>
      <Field label="الرسالة" hint="الصق نص رابط العائلة مثلًا." error={form.errorOf("text")}>
        <Textarea {...form.register("text")} />
      </Field>
    </Form>
  );
}
