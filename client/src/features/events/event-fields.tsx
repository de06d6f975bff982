import { DEFAULT_ZONE, formatDate, instantOf, wallTime } from "@shared/basics/dates.ts";
import { ZONES } from "@shared/basics/zones.ts";
import type { EventView, updateEvent } from "@shared/routes/events.ts";
import { dateInput } from "@shared/routes/fields.ts";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Field, Input, Select, Textarea } from "@/ui/field.tsx";
import type { RouteForm } from "@/ui/form.tsx";
import { Card } from "@/ui/page.tsx";

const emptyAsNull = { setValueAs: (value: string | null) => value || null };

export function EventFields({
  form,
  event,
}: {
  form: RouteForm<typeof updateEvent>;
  event?: EventView;
}): ReactNode {
  const { lockedVenue, qrAllowed } = useMe();
  const { register, errorOf } = form;
  const [date, venue, zone = DEFAULT_ZONE] = form.watch(["date", "venue", "zone"]);
  const deadline = event?.rsvpDeadline;
  const day = date && !Number.isNaN(Date.parse(date)) ? date : undefined;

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
      </Card>
      <Card title="الموعد والمكان">
        <div className="grid grid-cols-2 gap-4">
          <Field
            label="التاريخ"
            hint={day && formatDate(day, "hijri", "UTC")}
            error={errorOf("date")}
          >
            <Input type="date" {...register("date", emptyAsNull)} />
          </Field>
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
          <Field label="المدة بالساعات" hint="بعدها تُعدّ منتهية." error={errorOf("durationHours")}>
            <Input inputMode="numeric" {...register("durationHours")} />
          </Field>
        </div>
        <Field label="المكان" hint={lockedVenue && "حدّدته القاعة."} error={errorOf("venue")}>
          <Input
            placeholder="قاعة اللؤلؤة، الرياض"
            readOnly={!!lockedVenue}
            {...register("venue")}
          />
        </Field>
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
      </Card>
      <Card title="للمدعوين">
        <Field label="ملاحظة" hint="اختيارية، وتظهر في صفحة الدعوة." error={errorOf("note")}>
          <Textarea placeholder="جنة الأطفال منازلهم" {...register("note")} />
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
      </Card>
    </>
  );
}
