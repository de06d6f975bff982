import { DAY, dayOf, formatDate, later } from "@shared/basics/dates.ts";
import type { HallView, IssuedCode } from "@shared/routes/accounts/fields.ts";
import { createHall, type HallDetails, updateHall } from "@shared/routes/admin/halls.ts";
import { dateInput } from "@shared/routes/fields.ts";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { ContactFields } from "@/features/accounts/management/contact-fields.tsx";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { IssuedCodeDialog } from "./issued-code-dialog.tsx";
import { GivenPasswordField } from "./reset-password-dialog.tsx";

export function NewHallButton(): ReactNode {
  const [adding, setAdding] = useState(false);
  return (
    <>
      <Button icon={Plus} onClick={() => setAdding(true)}>
        قاعة جديدة
      </Button>
      {adding && <NewHallDialog onClose={() => setAdding(false)} />}
    </>
  );
}

function NewHallDialog({ onClose }: { onClose(): void }): ReactNode {
  const [issued, setIssued] = useState<IssuedCode>();
  const subscriptionEndsOn = dayOf(later(new Date(), 30 * DAY));
  const form = useRouteForm(createHall, {
    defaultValues: {
      venue: "",
      name: "",
      phone: "",
      messageQuota: "",
      password: "",
      subscriptionEndsOn,
    },
    onSuccess: setIssued,
  });
  if (issued) return <IssuedCodeDialog issued={issued} onClose={onClose} />;
  return (
    <Dialog title="قاعة جديدة" onClose={onClose}>
      <Form form={form} submitLabel="إنشاء القاعة">
        <HallFields form={form} />
        <Field label="عدد الرسائل" error={form.errorOf("messageQuota")}>
          <Input inputMode="numeric" {...form.register("messageQuota")} />
        </Field>
        <GivenPasswordField error={form.errorOf("password")} {...form.register("password")} />
      </Form>
    </Dialog>
  );
}

export function EditHallDialog({ hall, onClose }: { hall: HallView; onClose(): void }): ReactNode {
  const { venue, name, phone, subscriptionEndsAt } = hall;
  const form = useRouteForm(updateHall, {
    params: { hallId: hall.id },
    defaultValues: {
      venue,
      name,
      phone: phone ?? undefined,
      subscriptionEndsOn: dayOf(subscriptionEndsAt),
    },
    success: "حفظنا التعديل",
    onSuccess: onClose,
  });
  return (
    <Dialog title="تعديل القاعة" onClose={onClose}>
      <Form form={form} submitLabel="حفظ">
        <HallFields form={form} />
      </Form>
    </Dialog>
  );
}

interface HallForm {
  register(name: keyof HallDetails): UseFormRegisterReturn;
  watch(name: "subscriptionEndsOn"): string | undefined;
  errorOf(name: keyof HallDetails): string | undefined;
}

function HallFields({ form }: { form: HallForm }): ReactNode {
  const lastDay = dateInput.safeParse(form.watch("subscriptionEndsOn")).data;
  return (
    <>
      <Field label="اسم القاعة" hint="هو المكان في دعوات كل عملائها." error={form.errorOf("venue")}>
        <Input {...form.register("venue")} />
      </Field>
      <ContactFields
        form={form}
        nameLabel="اسم المسؤول"
        phoneHint="تصله عليه الرموز والتنبيهات في واتساب"
      />
      <Field
        label="آخر يوم في الاشتراك"
        hint={lastDay && formatDate(lastDay, "date")}
        error={form.errorOf("subscriptionEndsOn")}
      >
        <Input type="date" {...form.register("subscriptionEndsOn")} />
      </Field>
    </>
  );
}
