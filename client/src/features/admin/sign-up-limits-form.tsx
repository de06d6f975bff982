import { ZONES } from "@shared/basics/zones.ts";
import { type SignUpSettings, setSignUpSettings } from "@shared/routes/admin/sign-up.ts";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { IconButton } from "@/ui/button.tsx";
import { Field, Input, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";

type Limits = Omit<SignUpSettings, "open">;

const NEW_COUNTRY_CAP = 20;
const COUNTRIES = [...new Set(Object.values(ZONES).map(({ region }) => region))];
const countryNames = new Intl.DisplayNames("ar", { type: "region" });

export function SignUpLimitsForm({ limits }: { limits: Limits }): ReactNode {
  const form = useRouteForm(setSignUpSettings, { defaultValues: limits, success: "حُفظت الحدود" });
  const countries = useFieldArray({ control: form.control, name: "countries" });
  const others = COUNTRIES.filter((code) => !countries.fields.some((row) => row.country === code));
  const figure = (name: Exclude<keyof Limits, "countries">, label: string): ReactNode => (
    <Field label={label} error={form.errorOf(name)}>
      <Input inputMode="numeric" {...form.register(name)} />
    </Field>
  );
  return (
    <Form form={form} submitLabel="احفظ الحدود">
      <div className="grid grid-cols-2 items-end gap-4">
        {figure("perPhone", "للجوال في اليوم")}
        {figure("perAddress", "للشبكة في اليوم")}
        {figure("perHour", "للجميع في الساعة")}
        {figure("perDay", "للجميع في اليوم")}
      </div>
      <fieldset className="grid grid-cols-2 gap-4">
        <legend className="mb-2 font-semibold">الدول المسموح بها، وحدّ كل منها في اليوم</legend>
        {countries.fields.map(({ id, country }, index) => {
          const name = countryNames.of(country) ?? country;
          return (
            <div key={id} className="flex items-end">
              <Field label={name} error={form.errorOf(`countries.${index}.perDay`)}>
                <Input inputMode="numeric" {...form.register(`countries.${index}.perDay`)} />
              </Field>
              <IconButton
                icon={X}
                label={`إزالة ${name}`}
                disabled={countries.fields.length === 1}
                onClick={() => countries.remove(index)}
              />
            </div>
          );
        })}
      </fieldset>
      <Select
        aria-label="إضافة دولة"
        value=""
        onChange={(event) =>
          countries.append({ country: event.target.value, perDay: NEW_COUNTRY_CAP })
        }
      >
        <option value="">إضافة دولة…</option>
        {others.map((code) => (
          <option key={code} value={code}>
            {countryNames.of(code)}
          </option>
        ))}
      </Select>
      <fieldset className="grid grid-cols-2 items-end gap-4">
        <legend className="mb-2 font-semibold">الدعوات التجريبية المجانية</legend>
        {figure("freeTestsPerPhone", "للجوال في 30 يومًا")}
        {figure("freeTestsPerDay", "للجميع في اليوم")}
      </fieldset>
    </Form>
  );
}
