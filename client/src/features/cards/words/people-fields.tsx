import { isMarriage } from "@shared/wedding/inviting-sentence.ts";
import {
  type BrideStyle,
  type Celebration,
  type HostKind,
  WORD_LIMITS,
} from "@shared/wedding/word-parts.ts";
import type { ReactNode } from "react";
import { Chips } from "@/ui/chips.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import type { WordsForm } from "./use-words-form.ts";

const CELEBRATIONS: Record<Celebration, string> = {
  wedding: "زواج",
  milka: "ملكة",
  henna: "حناء",
  graduation: "تخرّج",
  newborn: "مولود",
};
const BRIDE_STYLES: Record<BrideStyle, string> = {
  name: "باسمها",
  initial: "بحرفها",
  daughter: "كريمته",
  hidden: "لا تُذكر",
};
const HOST_KINDS: Record<HostKind, string> = { man: "رجل", woman: "امرأة", family: "عائلة" };
const FAMILY_EXAMPLES: Record<HostKind, [string, string]> = {
  man: ["محمد بن عبدالله السالم", "خالد بن سعد الراشد"],
  woman: ["أم فهد", "أم نورة"],
  family: ["عائلة السالم", "عائلة الراشد"],
};
const DIRTY = { shouldDirty: true };
const NAME = { maxLength: WORD_LIMITS.name, autoComplete: "off" };
const FAMILY = { maxLength: WORD_LIMITS.family, autoComplete: "off" };

export function CoupleFields({ form }: { form: WordsForm }): ReactNode {
  const { register, setValue } = form;
  const { celebration, brideStyle, childIs, secondFamily } = form.watch("words");
  return (
    <Card title="لمن الفرح؟">
      <Chips
        label="نوع المناسبة"
        value={celebration}
        options={CELEBRATIONS}
        onChange={(value) => setValue("words.celebration", value, DIRTY)}
      />
      {isMarriage(celebration) ? (
        <>
          <div className="grid auto-cols-fr grid-flow-col gap-3">
            {celebration !== "henna" && (
              <Field label="العريس">
                <Input placeholder="فهد" {...NAME} {...register("words.groom")} />
              </Field>
            )}
            <Field label="العروس">
              <Input placeholder="نورة" {...NAME} {...register("words.bride")} />
            </Field>
          </div>
          <div className="grid gap-1.5">
            <p aria-hidden className="font-semibold text-sm">
              كيف تُذكر العروس؟
            </p>
            <Segmented
              label="كيف تُذكر العروس"
              value={brideStyle}
              options={BRIDE_STYLES}
              onChange={(value) => setValue("words.brideStyle", value, DIRTY)}
            />
          </div>
          {brideStyle === "daughter" && !secondFamily && (
            <p className="text-muted text-sm">تُذكر العروس بأهلها، فاكتب اسمهم في «أهل العروس».</p>
          )}
        </>
      ) : (
        <>
          <Field label="الاسم">
            <Input {...NAME} {...register("words.child")} />
          </Field>
          <Segmented
            label="ابن أم ابنة"
            value={childIs}
            options={{ son: "ابن", daughter: "ابنة" }}
            onChange={(value) => setValue("words.childIs", value, DIRTY)}
          />
        </>
      )}
    </Card>
  );
}

export function FamilyFields({ form }: { form: WordsForm }): ReactNode {
  const { celebration, hostKind } = form.watch("words");
  const marriage = isMarriage(celebration);
  const [first, second] = FAMILY_EXAMPLES[hostKind];
  return (
    <Card title="الدعوة باسم" description="اسم واحد أو اسمان، ونضبط الصياغة عليه.">
      <Segmented
        label="صاحب الدعوة"
        value={hostKind}
        options={HOST_KINDS}
        onChange={(value) => form.setValue("words.hostKind", value, DIRTY)}
      />
      <Field label={marriage ? "أهل العريس" : "الوالد أو الوالدة"}>
        <Input placeholder={first} {...FAMILY} {...form.register("words.firstFamily")} />
      </Field>
      <Field label={marriage ? "أهل العروس" : "ومعه"}>
        <Input
          placeholder={marriage ? second : ""}
          {...FAMILY}
          {...form.register("words.secondFamily")}
        />
      </Field>
    </Card>
  );
}
