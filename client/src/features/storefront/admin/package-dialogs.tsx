import {
  createPackage,
  type ManagedPackage,
  updatePackage,
} from "@shared/routes/storefront/admin.ts";
import type { ReactNode } from "react";
import { Switch } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, Select } from "@/ui/field.tsx";
import { Form, type RouteForm, useRouteForm } from "@/ui/form.tsx";

interface PackageDialogProps {
  /** The gateway's, in which the price is saved. */
  currency: string;
  onClose(): void;
}

const currencyNames = new Intl.DisplayNames("ar", { type: "currency" });

export function NewPackageDialog({ currency, onClose }: PackageDialogProps): ReactNode {
  const form = useRouteForm(createPackage, {
    defaultValues: { audience: "host", name: "", messages: "", price: "" },
    success: "أضفنا الباقة",
    onSuccess: onClose,
  });
  return (
    <Dialog title="باقة جديدة" onClose={onClose}>
      <Form form={form} submitLabel="إضافة الباقة">
        <PackageFields form={form} currency={currency} />
      </Form>
    </Dialog>
  );
}

export function EditPackageDialog({
  item,
  currency,
  onClose,
}: PackageDialogProps & { item: ManagedPackage }): ReactNode {
  const { audience, name, messages, retired } = item;
  const price = item.currency === currency ? item.price : "";
  const form = useRouteForm(updatePackage, {
    params: { packageId: item.id },
    defaultValues: { audience, name, messages, price, retired },
    success: "حفظنا الباقة",
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="تعديل الباقة"
      description="من بدأ الدفع قبل التعديل يبقى له السعر والعدد السابقان."
      onClose={onClose}
    >
      <Form form={form} submitLabel="حفظ الباقة">
        <PackageFields form={form} currency={currency} />
        <Switch label="إيقاف بيعها" {...form.register("retired")} />
      </Form>
    </Dialog>
  );
}

interface PackageFieldsProps {
  form: Pick<RouteForm<typeof createPackage>, "register" | "errorOf">;
  currency: string;
}

function PackageFields({ form: { register, errorOf }, currency }: PackageFieldsProps): ReactNode {
  return (
    <>
      <Field label="اسم الباقة" error={errorOf("name")}>
        <Input placeholder="باقة العائلة" {...register("name")} />
      </Field>
      <div className="grid grid-cols-2 gap-4">
        <Field label="عدد الرسائل" error={errorOf("messages")}>
          <Input inputMode="numeric" {...register("messages")} />
        </Field>
        <Field label="السعر" hint={currencyNames.of(currency)} error={errorOf("price")}>
          <Input inputMode="decimal" {...register("price")} />
        </Field>
      </div>
      <Field label="من يشتريها">
        <Select {...register("audience")}>
          <option value="host">الداعون</option>
          <option value="hall">القاعات، لتوزعها على عملائها</option>
        </Select>
      </Field>
    </>
  );
}
