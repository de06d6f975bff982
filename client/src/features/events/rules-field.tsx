import { RULE_PRESETS } from "@shared/wedding/house-rules.ts";
import { type ReactNode, useState } from "react";
import { type FieldValues, type UseControllerProps, useController } from "react-hook-form";
import { Checkbox } from "@/ui/choice.tsx";
import { Field, Textarea } from "@/ui/field.tsx";

const PRESETS = [...RULE_PRESETS.keys()];

/** House rules: presets to tick, and the host's own, one to a line. */
export function RulesField<Values extends FieldValues>(
  controller: UseControllerProps<Values>,
): ReactNode {
  const { field, fieldState } = useController(controller);
  const rules: string[] = field.value ?? [];
  const [written, setWritten] = useState(
    rules.filter((rule) => !RULE_PRESETS.has(rule)).join("\n"),
  );
  const [ticked, setTicked] = useState(rules.filter((rule) => RULE_PRESETS.has(rule)));
  // The fault may be the list's, or that of one rule in it.
  const error = [fieldState.error].flat().find(Boolean)?.message;

  function change(presets: string[], text: string): void {
    setTicked(presets);
    setWritten(text);
    field.onChange([...presets, ...text.split("\n").filter((line) => line.trim())]);
  }

  function tick(preset: string, checked: boolean): void {
    change(
      PRESETS.filter((each) => (each === preset ? checked : ticked.includes(each))),
      written,
    );
  }

  return (
    <fieldset className="grid min-w-0">
      <legend className="font-semibold text-sm">تنبيهات الدعوة</legend>
      <p className="text-muted text-sm">تظهر في الرسالة وصفحة الدعوة وبطاقة الدخول.</p>
      {PRESETS.map((preset) => (
        <Checkbox
          key={preset}
          label={preset}
          checked={ticked.includes(preset)}
          onChange={({ target }) => tick(preset, target.checked)}
        />
      ))}
      <Field label="تنبيهات أخرى" hint="كل تنبيه في سطر." error={error} className="mt-2">
        <Textarea
          rows={2}
          name={field.name}
          ref={field.ref}
          value={written}
          onChange={({ target }) => change(ticked, target.value)}
        />
      </Field>
    </fieldset>
  );
}
