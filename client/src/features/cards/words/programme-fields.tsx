import { WORD_LIMITS } from "@shared/wedding/word-parts.ts";
import { STEP_PRESETS } from "@shared/wedding/word-presets.ts";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useFieldArray } from "react-hook-form";
import { IconButton } from "@/ui/button.tsx";
import { Chips } from "@/ui/chips.tsx";
import { Input } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import type { WordsForm } from "./use-words-form.ts";

export function ProgrammeFields({ form }: { form: WordsForm }): ReactNode {
  const { fields, append, remove } = useFieldArray({
    control: form.control,
    name: "words.programme",
  });
  const taken = form.watch("words.programme").map(({ label }) => label);
  const offered = [...STEP_PRESETS.keys()].filter((label) => !taken.includes(label));
  const errors = form.formState.errors.words?.programme;
  return (
    <Card title="البرنامج" description="فقرات الليلة وأوقاتها، بترتيبها.">
      {fields.map(({ id }, index) => (
        <div key={id} className="grid grid-cols-[1fr_8rem_auto] items-center gap-2">
          <Input
            aria-label={`الفقرة ${index + 1}`}
            aria-invalid={Boolean(errors?.[index])}
            maxLength={WORD_LIMITS.step}
            {...form.register(`words.programme.${index}.label`)}
          />
          <Input
            type="time"
            aria-label={`وقت الفقرة ${index + 1}`}
            className="px-2"
            {...form.register(`words.programme.${index}.time`)}
          />
          <IconButton
            icon={X}
            label={`حذف الفقرة ${index + 1}`}
            className="-me-2"
            onClick={() => remove(index)}
          />
          {errors?.[index] && (
            <p role="alert" className="col-span-full text-danger text-sm">
              اكتب اسم الفقرة، أو احذفها.
            </p>
          )}
        </div>
      ))}
      {fields.length < WORD_LIMITS.steps && (
        <Chips
          label="إضافة فقرة"
          value={null}
          options={{
            ...Object.fromEntries(offered.map((label) => [label, `+ ${label}`])),
            "": "+ فقرة أخرى",
          }}
          onChange={(label) => append({ label, time: "" }, { shouldFocus: label === "" })}
        />
      )}
    </Card>
  );
}
