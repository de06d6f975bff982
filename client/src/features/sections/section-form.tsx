import { formatDate } from "@shared/basics/dates.ts";
import { reviewSectionEdit } from "@shared/routes/campaigns/edit-review.ts";
import { createSection, type SectionView, updateSection } from "@shared/routes/sections.ts";
import { englishOf } from "@shared/wedding/english-forms.ts";
import { readsTheSame } from "@shared/wedding/event-changes.ts";
import { timeWordsIn } from "@shared/wedding/time-words.ts";
import type { ReactNode } from "react";
import { call } from "@/api/call.ts";
import { useMe } from "@/api/use-me.ts";
import { DateField } from "@/features/events/date-field.tsx";
import { ProgrammeNotice } from "@/features/events/follow-words.tsx";
import { RulesField } from "@/features/events/rules-field.tsx";
import { TimeWordsField } from "@/features/events/time-words-field.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { useNoticeQuestion } from "@/features/events/use-notice-question.tsx";
import { Switch } from "@/ui/choice.tsx";
import { AskForQrButton } from "@/ui/contact-button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input, PhoneInput, Textarea } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";

const emptyAsNull = { setValueAs: (value: string | null) => value || null };

/** Adds a section, or edits the one that it is given. */
export function SectionForm({
  section,
  onClose,
}: {
  section?: SectionView;
  onClose(): void;
}): ReactNode {
  const event = useEvent();
  const { lockedVenue, qrAllowed } = useMe();
  const question = useNoticeQuestion();
  const form = useRouteForm((section ? updateSection : createSection) as typeof updateSection, {
    params: section ? { sectionId: section.id } : ({ eventId: event.id } as never),
    defaultValues: section ?? { name: "" },
    async confirm(edit) {
      if (!section) return edit;
      return question.confirm(
        edit,
        await call(reviewSectionEdit, { ...edit, sectionId: section.id }),
      );
    },
    success: "حفظنا القسم",
    onSuccess: onClose,
  });
  const { control, register, errorOf } = form;
  const [time = null, ownRules] = form.watch(["time", "rules"]);
  const inheritedWords = timeWordsIn(event, { time, timeText: null });
  const [venue, mapUrl, ownQrEntry] = form.watch(["venue", "mapUrl", "qrEntry"]);
  const qrEntry = ownQrEntry ?? event.qrEntry;
  const borrowsMap = venue && !readsTheSame(venue, event.venue) && !mapUrl && event.mapUrl;
  const keepsOldMap =
    section?.venue && !readsTheSame(venue, section.venue) && mapUrl && mapUrl === section.mapUrl;
  const hasEnglish = (text?: string | null): boolean =>
    englishOf(event.englishForms, text || event.venue) !== "";
  const losesEnglish = hasEnglish(section?.venue) && !hasEnglish(venue);
  const otherwise = (style: "gregorian" | "time"): string | undefined =>
    event.startsAt ? `وإلا: ${formatDate(event.startsAt, style, event.zone)}` : undefined;

  return (
    <Dialog
      title={section ? `قسم ${section.name}` : "قسم جديد"}
      description="ما يُترك فارغًا يؤخذ من تفاصيل المناسبة."
      onClose={onClose}
    >
      <Form form={form} submitLabel="حفظ القسم">
        <div className="grid grid-cols-[2fr_1fr] gap-3">
          <Field label="اسم القسم" error={errorOf("name")}>
            <Input placeholder="النساء" autoComplete="off" {...register("name")} />
          </Field>
          <Field label="عدد الكراسي" error={errorOf("capacity")}>
            <Input inputMode="numeric" {...register("capacity", emptyAsNull)} />
          </Field>
        </div>
        <DateField control={control} name="date" hint={otherwise("gregorian")} />
        <Field label="الوقت" hint={otherwise("time")} error={errorOf("time")}>
          <Input type="time" {...register("time", emptyAsNull)} />
        </Field>
        {time !== section?.time && <ProgrammeNotice words={section?.words} />}
        <TimeWordsField
          control={control}
          name="timeText"
          emptyLabel={inheritedWords ? `كالمناسبة: ${inheritedWords}` : undefined}
        />
        <Field label="المكان" hint={lockedVenue && "حدّدته القاعة."} error={errorOf("venue")}>
          <Input
            placeholder={event.venue}
            readOnly={!!lockedVenue}
            {...register("venue", emptyAsNull)}
          />
        </Field>
        {losesEnglish && (
          <Notice tone="caution">
            ليس لهذا المكان اسم بالإنجليزية بعد، فيصل بالعربية. يُكتب في «كلمات الدعوة» من صفحة
            البطاقة.
          </Notice>
        )}
        <Field label="رابط الخريطة" error={errorOf("mapUrl")}>
          <Input
            dir="ltr"
            inputMode="url"
            placeholder={event.mapUrl}
            {...register("mapUrl", emptyAsNull)}
          />
        </Field>
        {borrowsMap && (
          <Notice tone="caution">
            سيصل مدعوي هذا القسم رابط خريطة المناسبة. إن كان مكانهم في موقع آخر فالصق رابطه هنا.
          </Notice>
        )}
        {keepsOldMap && (
          <Notice tone="caution">
            تغيّر المكان وبقي رابطه السابق، وقد يقود المدعوين إلى المكان القديم.
          </Notice>
        )}
        <Switch
          label="تنبيهات خاصة بهذا القسم"
          hint={!ownRules && event.rules.length > 0 && `وإلا: ${event.rules.join("، ")}`}
          checked={Boolean(ownRules)}
          onChange={({ target: { checked } }) =>
            form.setValue("rules", checked ? event.rules : null, { shouldDirty: true })
          }
        />
        {ownRules && <RulesField control={control} name="rules" />}
        <Field label="رقم للتواصل" error={errorOf("contactPhone")}>
          <PhoneInput placeholder={event.contactPhone} {...register("contactPhone", emptyAsNull)} />
        </Field>
        <Field
          label="ملاحظة"
          hint="تظهر في صفحة الدعوة، وتصل من يؤكد حضوره في المحادثة."
          error={errorOf("note")}
        >
          <Textarea rows={2} placeholder={event.note} {...register("note", emptyAsNull)} />
        </Field>
        <Switch
          label="الدخول بالباركود"
          hint={!qrAllowed && "غير مفعّل في باقتك. اطلب تفعيله من القاعة."}
          disabled={!qrAllowed && !qrEntry}
          checked={qrEntry}
          onChange={({ target: { checked } }) =>
            form.setValue("qrEntry", checked === event.qrEntry ? null : checked, {
              shouldDirty: true,
            })
          }
        />
        {!qrAllowed && <AskForQrButton />}
      </Form>
      {question.dialog}
    </Dialog>
  );
}
