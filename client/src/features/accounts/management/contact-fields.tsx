import type { ReactNode } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { Field, Input, PhoneInput } from "@/ui/field.tsx";

interface ContactFieldsProps {
  form: {
    register(name: "name" | "phone"): UseFormRegisterReturn;
    errorOf(name: "name" | "phone"): string | undefined;
  };
  nameLabel?: string;
  phoneHint: string;
}

export function ContactFields({
  form,
  nameLabel = "الاسم",
  phoneHint,
}: ContactFieldsProps): ReactNode {
  return (
    <>
      <Field label={nameLabel} error={form.errorOf("name")}>
        <Input autoComplete="off" {...form.register("name")} />
      </Field>
      <Field label="رقم الجوال" hint={phoneHint} error={form.errorOf("phone")}>
        <PhoneInput {...form.register("phone")} />
      </Field>
    </>
  );
}
