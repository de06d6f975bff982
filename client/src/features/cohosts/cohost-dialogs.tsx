import { addCohost, type CohostView, updateCohost } from "@shared/routes/cohosts.ts";
import { listSections } from "@shared/routes/sections.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput } from "@/ui/field.tsx";
import { Form, type RouteForm, useRouteForm } from "@/ui/form.tsx";

type TermsForm = RouteForm<typeof updateCohost>;

export function NewCohostDialog({ onClose }: { onClose(): void }): ReactNode {
  const form = useRouteForm(addCohost, {
    params: { eventId: useEvent().id },
    defaultValues: { name: "", phone: "", allowance: "", seatAllowance: null, sectionIds: null },
    success: "تمت الإضافة",
    onSuccess: onClose,
  });
  return (
    <Dialog title="داعٍ إضافي" onClose={onClose}>
      <Form form={form} submitLabel="إضافة">
        <TermsFields form={form as unknown as TermsForm}>
          <Field
            label="الجوال"
            hint="نرسل إليه رسالة واحدة فيها طريقة الدخول."
            error={form.errorOf("phone")}
          >
            <PhoneInput {...form.register("phone")} />
          </Field>
        </TermsFields>
      </Form>
    </Dialog>
  );
}

export function EditCohostDialog({
  cohost,
  onClose,
}: {
  cohost: CohostView;
  onClose(): void;
}): ReactNode {
  const { id: cohostId, name, allowance, seatAllowance, sectionIds } = cohost;
  const form = useRouteForm(updateCohost, {
    params: { cohostId },
    defaultValues: { name, allowance, seatAllowance, sectionIds },
    success: "حفظنا التعديل",
    onSuccess: onClose,
  });
  return (
    <Dialog title={`حصة ${name}`} onClose={onClose}>
      <Form form={form} submitLabel="حفظ">
        <TermsFields form={form} />
      </Form>
    </Dialog>
  );
}

/** `children` come after the name. */
function TermsFields({ form, children }: { form: TermsForm; children?: ReactNode }): ReactNode {
  return (
    <>
      <Field label="الاسم" hint="تصل الدعوات بهذا الاسم." error={form.errorOf("name")}>
        <Input placeholder="أم نورة" {...form.register("name")} />
      </Field>
      {children}
      <div className="grid grid-cols-2 items-start gap-3">
        <Field
          label="عدد الدعوات"
          hint="يُخصم من رصيدك ما يُرسل منها."
          error={form.errorOf("allowance")}
        >
          <Input inputMode="numeric" {...form.register("allowance")} />
        </Field>
        <Field
          label="عدد المقاعد"
          hint="اختياري، والفارغ بلا حد."
          error={form.errorOf("seatAllowance")}
        >
          <Input
            inputMode="numeric"
            {...form.register("seatAllowance", {
              setValueAs: (typed) => (typed === "" ? null : typed),
            })}
          />
        </Field>
      </div>
      <SectionChoice form={form} />
    </>
  );
}

function SectionChoice({ form }: { form: TermsForm }): ReactNode {
  const sections = useRead(listSections, { eventId: useEvent().id }).data?.items ?? [];
  const chosen = form.watch("sectionIds") ?? [];
  if (sections.length === 0) return null;

  function toggle(toggled: string): void {
    const next = sections
      .map(({ id }) => id)
      .filter((id) => chosen.includes(id) !== (id === toggled));
    form.setValue("sectionIds", next.length > 0 ? next : null, { shouldDirty: true });
  }
  return (
    <fieldset className="min-w-0">
      <legend className="font-semibold text-sm">هل الدعوة لأقسام معيّنة؟</legend>
      <p className="text-muted text-sm">بلا اختيار تكون لكل الأقسام.</p>
      {sections.map(({ id, name }) => (
        <Checkbox key={id} label={name} checked={chosen.includes(id)} onChange={() => toggle(id)} />
      ))}
    </fieldset>
  );
}
