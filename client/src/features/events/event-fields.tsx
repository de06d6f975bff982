import { DEFAULT_ZONE, instantOf, wallTime } from "@shared/basics/dates.ts";
import { ZONES } from "@shared/basics/zones.ts";
import type { EventView, updateEvent } from "@shared/routes/events.ts";
import { dateInput } from "@shared/routes/fields.ts";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { HallMapButton } from "@/features/halls/hall-map-button.tsx";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { AskForQrButton } from "@/ui/contact-button.tsx";
import { Field, Input, PhoneInput, Select, Textarea } from "@/ui/field.tsx";
import type { RouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";
import { DateField } from "./date-field.tsx";
import { NewEnglish, ProgrammeNotice } from "./follow-words.tsx";
import { RulesField } from "./rules-field.tsx";
import { TimeWordsField } from "./time-words-field.tsx";

const emptyAsNull = { setValueAs: (value: string | null) => value || null };

export function EventFields({
  form,
  event,
}: {
  form: RouteForm<typeof updateEvent>;
  event?: EventView;
}): ReactNode {
  const { lockedVenue, qrAllowed } = useMe();
  const { control, register, errorOf } = form;
  const [venue, time, zone = DEFAULT_ZONE] = form.watch(["venue", "time", "zone"]);
  const deadline = event?.rsvpDeadline;

  function setDeadline(lastDay: string): void {
    // A day that is not valid goes to the form as typed, so that saving refuses it by name.
    const value = dateInput.safeParse(lastDay).success
      ? instantOf({ date: lastDay, time: "23:59" }, zone).toISOString()
      : lastDay && `${lastDay}T23:59:00Z`;
    form.setValue("rsvpDeadline", value || null, {
      shouldDirty: true,
      shouldValidate: form.formState.isSubmitted,
    });
  }

  /** It stays open once the error is mended, since somebody is still typing in it. */
  function openOnError(terms: HTMLDetailsElement | null): void {
    if (terms && (errorOf("rules") || errorOf("contactPhone"))) terms.open = true;
  }

  return (
    <>
      <Card title="عن المناسبة">
        <Field
          label="عنوان المناسبة"
          hint="اسم قصير تجدها به في «مناسباتي»."
          error={errorOf("title")}
        >
          <Input placeholder="زواج فهد ونورة" {...register("title")} />
        </Field>
        <div className="grid gap-4 sm:grid-cols-2">
          <Field label="اسم الداعي" hint="يظهر توقيعًا في آخر الدعوة." error={errorOf("sender")}>
            <Input placeholder="عائلة السالم" {...register("sender")} />
          </Field>
          <Field
            label="المناسبة"
            hint="يقرؤها المدعو بعد «ندعوكم لحضور»."
            error={errorOf("occasion")}
          >
            <Input placeholder="حفل زواج ابننا فهد" {...register("occasion")} />
          </Field>
        </div>
        <NewEnglish form={form} event={event} name="sender" />
        <NewEnglish form={form} event={event} name="occasion" />
      </Card>
      <Card title="الموعد والمكان">
        <DateField control={control} name="date" />
        <div className="grid grid-cols-2 gap-4">
          <Field label="الوقت" error={errorOf("time")}>
            <Input type="time" {...register("time", emptyAsNull)} />
          </Field>
          <Field label="بتوقيت" error={errorOf("zone")}>
            <Select {...register("zone")}>
              {Object.entries({
                ...(event && { [event.zone]: { name: event.zone } }),
                ...ZONES,
              }).map(([id, { name }]) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </Select>
          </Field>
        </div>
        {time !== event?.time && <ProgrammeNotice words={event?.words} />}
        <TimeWordsField control={control} name="timeText" />
        <Field label="المكان" hint={lockedVenue && "حدّدته القاعة."} error={errorOf("venue")}>
          <Input
            placeholder="قاعة اللؤلؤة، الرياض"
            readOnly={!!lockedVenue}
            {...register("venue")}
          />
        </Field>
        <NewEnglish form={form} event={event} name="venue" />
        {lockedVenue && venue !== lockedVenue && (
          <Button
            variant="soft"
            onClick={() => form.setValue("venue", lockedVenue, { shouldDirty: true })}
          >
            اعتماد اسم القاعة الجديد: {lockedVenue}
          </Button>
        )}
        <Field
          label="رابط الخريطة"
          hint="اختياري. انسخه من «مشاركة» في تطبيق الخرائط."
          error={errorOf("mapUrl")}
        >
          <Input dir="ltr" inputMode="url" {...register("mapUrl")} />
        </Field>
        <HallMapButton
          current={form.watch("mapUrl")}
          onUse={(mapUrl) => form.setValue("mapUrl", mapUrl, { shouldDirty: true })}
        />
        <Field
          label="المدة بالساعات"
          hint="من بداية المناسبة. بعدها نعدّها منتهية."
          error={errorOf("durationHours")}
        >
          <Input inputMode="numeric" {...register("durationHours")} />
        </Field>
      </Card>
      <Card title="للمدعوين">
        <Switch
          label="الدخول بالباركود"
          hint={
            qrAllowed
              ? "كل من يؤكد حضوره يستلم بطاقة دخول تُمسح عند الباب."
              : "غير مفعّل في باقتك. اطلب تفعيله من القاعة."
          }
          disabled={!qrAllowed && !event?.qrEntry}
          {...register("qrEntry")}
        />
        {!qrAllowed && <AskForQrButton />}
        <details open={!!event} ref={openOnError}>
          <summary className="py-2.5 font-semibold text-brand-deep text-sm">
            تنبيهات، وجوال للاستفسار، وعدد المقاعد
          </summary>
          <div className="mt-2 grid gap-4">
            <RulesField control={control} name="rules" />
            <Field
              label="رقم للتواصل"
              hint="اختياري. يراه المدعوون للاستفسار."
              error={errorOf("contactPhone")}
            >
              <PhoneInput {...register("contactPhone")} />
            </Field>
            <Switch
              label="ذكر عدد المقاعد"
              hint="يقرأ كل مدعو في دعوته كم مقعدًا له."
              {...register("showSeats")}
            />
          </div>
        </details>
        <Field
          label="ملاحظة"
          hint="اختيارية. تظهر في صفحة الدعوة، وتصل من يؤكد حضوره في المحادثة."
          error={errorOf("note")}
        >
          <Textarea placeholder="المواقف من البوابة الشمالية" {...register("note")} />
        </Field>
        <Field
          label="آخر يوم للرد"
          hint="اتركه فارغًا ليبقى الرد متاحًا حتى نهاية المناسبة."
          error={errorOf("rsvpDeadline")}
        >
          <Input
            key={deadline}
            type="date"
            defaultValue={deadline ? wallTime(new Date(deadline), zone).date : ""}
            onChange={({ target }) => setDeadline(target.value)}
          />
        </Field>
      </Card>
      {event && (
        <Card title="لك">
          <Switch
            label="ملخص يومي على واتساب"
            hint="رسالة قصيرة إلى جوالك في المساء، إن وصلت ردود جديدة."
            {...register("dailySummary")}
          />
        </Card>
      )}
    </>
  );
}
