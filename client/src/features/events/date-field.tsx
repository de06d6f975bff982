import { formatDate } from "@shared/basics/dates.ts";
import { dateInput } from "@shared/routes/fields.ts";
import { type ReactNode, useState } from "react";
import { type FieldValues, type UseControllerProps, useController } from "react-hook-form";
import { Segmented } from "@/ui/choice.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { HijriPicker } from "./hijri-picker.tsx";

const CALENDARS = { gregorian: "ميلادي", hijri: "هجري" };

/** A day, entered in either calendar and shown in the other. The form holds the Gregorian, or null. */
export function DateField<Values extends FieldValues>({
  hint,
  ...controller
}: UseControllerProps<Values> & { hint?: string }): ReactNode {
  const { field, fieldState } = useController(controller);
  const [calendar, setCalendar] = useState<keyof typeof CALENDARS>("gregorian");
  const day = dateInput.safeParse(field.value).data;
  const other = calendar === "hijri" ? "gregorian" : "hijri";
  return (
    <div className="grid gap-2">
      <Field
        label="التاريخ"
        hint={day ? `يوافق ${formatDate(day, other, "UTC")}` : hint}
        error={fieldState.error?.message}
      >
        {calendar === "hijri" ? (
          <HijriPicker name={field.name} date={day} onChange={field.onChange} />
        ) : (
          <Input
            type="date"
            {...field}
            value={field.value ?? ""}
            onChange={({ target }) => field.onChange(target.value || null)}
          />
        )}
      </Field>
      <Segmented label="التقويم" value={calendar} options={CALENDARS} onChange={setCalendar} />
    </div>
  );
}
