import type { IssuedCode } from "@shared/routes/accounts/fields.ts";
import { createStaff, type StaffMember, updateStaff } from "@shared/routes/admin/staff.ts";
import { type ReactNode, useState } from "react";
import { ContactFields } from "@/features/accounts/management/contact-fields.tsx";
import { RadioCard } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { IssuedCodeDialog } from "./issued-code-dialog.tsx";
import { GivenPasswordField } from "./reset-password-dialog.tsx";

const PHONE_HINT = "اختياري. تصل عليه تنبيهات المنصة للمدير في واتساب.";

export function NewStaffDialog({ onClose }: { onClose(): void }): ReactNode {
  const [issued, setIssued] = useState<IssuedCode>();
  const form = useRouteForm(createStaff, {
    defaultValues: { name: "", phone: "", role: "coadmin", password: "" },
    onSuccess: setIssued,
  });
  if (issued) return <IssuedCodeDialog issued={issued} onClose={onClose} />;
  return (
    <Dialog title="عضو جديد" onClose={onClose}>
      <Form form={form} submitLabel="إضافة العضو">
        <fieldset aria-label="الصلاحية" className="grid gap-2">
          <RadioCard
            value="coadmin"
            label="مساعد"
            hint="يضيف القاعات ويصدر رموزًا جديدة للداعين فقط"
            {...form.register("role")}
          />
          <RadioCard value="admin" label="مدير" hint="كل الصلاحيات" {...form.register("role")} />
        </fieldset>
        <ContactFields form={form} phoneHint={PHONE_HINT} />
        <GivenPasswordField error={form.errorOf("password")} {...form.register("password")} />
      </Form>
    </Dialog>
  );
}

export function StaffForm({
  member,
  onSaved,
}: {
  member: Pick<StaffMember, "id" | "name" | "phone">;
  onSaved?(): void;
}): ReactNode {
  const form = useRouteForm(updateStaff, {
    params: { staffId: member.id },
    defaultValues: { name: member.name, phone: member.phone ?? "" },
    success: "حفظنا التعديل",
    onSuccess: onSaved,
  });
  return (
    <Form form={form} submitLabel="حفظ">
      <ContactFields form={form} phoneHint={PHONE_HINT} />
    </Form>
  );
}
