import { MAX_TIME_WORDS, TIME_PRESETS } from "@shared/wedding/time-words.ts";
import { type ReactNode, useState } from "react";
import { type FieldValues, type UseControllerProps, useController } from "react-hook-form";
import { Field, Input, Select } from "@/ui/field.tsx";

const OWN_WORDS = "own";

/** What guests read as the time: the clock, a preset or the host's own words. */
export function TimeWordsField<Values extends FieldValues>({
  emptyLabel = "بالساعة",
  ...controller
}: UseControllerProps<Values> & { emptyLabel?: string }): ReactNode {
  const { field, fieldState } = useController(controller);
  const words: string = field.value ?? "";
  const [writing, setWriting] = useState(words !== "" && !TIME_PRESETS.has(words));
  return (
    <>
      <Field
        label="صيغة الموعد في الدعوة"
        hint={words && "يقرأ المدعوون هذه العبارة، وتبقى الساعة للتذكير والتقويم."}
      >
        <Select
          value={writing ? OWN_WORDS : words}
          onChange={({ target: { value } }) => {
            setWriting(value === OWN_WORDS);
            if (value !== OWN_WORDS) field.onChange(value);
          }}
        >
          <option value="">{emptyLabel}</option>
          {[...TIME_PRESETS.keys()].map((preset) => (
            <option key={preset}>{preset}</option>
          ))}
          <option value={OWN_WORDS}>بعبارة أكتبها</option>
        </Select>
      </Field>
      {writing && (
        <Field label="العبارة" error={fieldState.error?.message}>
          <Input placeholder="من بعد المغرب" maxLength={MAX_TIME_WORDS} {...field} value={words} />
        </Field>
      )}
    </>
  );
}
