import { enterOrder, type ShopPackage } from "@shared/routes/billing/shop.ts";
import type { ReactNode } from "react";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { packageSize } from "./package-size.ts";

export function EnterOrderDialog({
  packages,
  onClose,
}: {
  packages: ShopPackage[];
  onClose(): void;
}): ReactNode {
  const offered = packages.filter(({ messages }) => messages !== 0);
  const form = useRouteForm(enterOrder, {
    defaultValues: { product: offered[0]?.product ?? "", quantity: 1 },
    success: "أضفنا الرصيد",
    onSuccess: onClose,
  });
  return (
    <Dialog
      title="إدخال طلب لم يصل"
      description="اكتب رقمه كما في المتجر، حتى لا يُحتسب مرة ثانية إن وصل متأخرًا."
      onClose={onClose}
    >
      <Form form={form} submitLabel="أضف الرصيد">
        <Field label="رقم الطلب" error={form.errorOf("number")}>
          <Input inputMode="numeric" {...form.register("number")} />
        </Field>
        <Field label="اسم المشتري" error={form.errorOf("name")}>
          <Input {...form.register("name")} />
        </Field>
        <Field label="جوال المشتري" error={form.errorOf("phone")}>
          <PhoneInput {...form.register("phone")} />
        </Field>
        <div className="grid grid-cols-[2fr_1fr] gap-3">
          <Field
            label="الباقة"
            hint={offered.length === 0 && "أضف باقة أولًا."}
            error={form.errorOf("product")}
          >
            <Select {...form.register("product")}>
              {offered.map(({ product, messages }) => (
                <option key={product} value={product}>
                  {packageSize(messages)} ({product})
                </option>
              ))}
            </Select>
          </Field>
          <Field label="الكمية" error={form.errorOf("quantity")}>
            <Input inputMode="numeric" {...form.register("quantity")} />
          </Field>
        </div>
      </Form>
    </Dialog>
  );
}
