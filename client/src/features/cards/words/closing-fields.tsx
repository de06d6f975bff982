import { WORD_LIMITS } from "@shared/wedding/word-parts.ts";
import { CLOSING_PRESETS } from "@shared/wedding/word-presets.ts";
import type { ReactNode } from "react";
import { RulesField } from "@/features/events/rules-field.tsx";
import { Chips } from "@/ui/chips.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import type { WordsForm } from "./use-words-form.ts";

const CLOSINGS = Object.fromEntries([...CLOSING_PRESETS.keys()].map((line) => [line, line]));

export function ClosingFields({ form }: { form: WordsForm }): ReactNode {
  const closing = form.watch("words.closing");
  return (
    <Card title="الختام والتنبيهات">
      <Field label="عبارة الختام">
        <Input
          maxLength={WORD_LIMITS.closing}
          autoComplete="off"
          {...form.register("words.closing")}
        />
      </Field>
      <Chips
        label="عبارات جاهزة"
        value={closing}
        options={CLOSINGS}
        onChange={(line) =>
          form.setValue("words.closing", line === closing ? "" : line, { shouldDirty: true })
        }
      />
      <RulesField control={form.control} name="rules" />
    </Card>
  );
}

/** These two are the whole event's, and a section has none of its own. */
export function OccasionFields({ form }: { form: WordsForm }): ReactNode {
  const { errors } = form.formState;
  return (
    <Card title="المناسبة والتوقيع">
      <Field
        label="المناسبة"
        hint="نسمّيها هكذا في التذكير والتقويم، وعلى البطاقة إن لم تُكتب الأسماء."
        error={errors.occasion?.message}
      >
        <Input placeholder="حفل زواج ابننا فهد" {...form.register("occasion")} />
      </Field>
      <Field label="اسم الداعي" hint="يظهر توقيعًا في آخر الدعوة." error={errors.sender?.message}>
        <Input placeholder="عائلة السالم" {...form.register("sender")} />
      </Field>
    </Card>
  );
}
