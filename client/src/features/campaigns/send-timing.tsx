import { DAY, instantOf, later, wallTime } from "@shared/basics/dates.ts";
import { type ReactNode, useState } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { Segmented } from "@/ui/choice.tsx";
import { Field, Input } from "@/ui/field.tsx";

const WAYS = { now: "الآن", later: "في وقت أحدده", byHand: "أرسلها بنفسي" };
const WALL_TIME = /^([2-9]\d{3}-\d\d-\d\d)T(\d\d:\d\d)$/;

export interface Timing {
  way: keyof typeof WAYS;
  /** As a `datetime-local` field holds it, in the event's zone. */
  when: string;
  /** The timing fields of the send request, or null while the time is half typed. */
  order: { sendAt?: string; byHand?: boolean } | null;
  setWay(way: Timing["way"]): void;
  setWhen(when: string): void;
}

export function useTiming(initial: Timing["way"], initialWhen?: string): Timing {
  const { zone } = useEvent();
  const [way, setWay] = useState(initial);
  const [when, setWhen] = useState(
    () => initialWhen ?? `${wallTime(later(new Date(), DAY), zone).date}T16:00`,
  );
  const [, date, time] = WALL_TIME.exec(when) ?? [];
  const orders = {
    now: {},
    later: date && time ? { sendAt: instantOf({ date, time }, zone).toISOString() } : null,
    byHand: { byHand: true },
  };
  return { way, when, order: orders[way], setWay, setWhen };
}

export function TimingFields({ timing }: { timing: Timing }): ReactNode {
  return (
    <>
      <Segmented label="طريقة الإرسال" value={timing.way} options={WAYS} onChange={timing.setWay} />
      {timing.way === "later" && (
        <Field label="وقت الإرسال" hint="بتوقيت المناسبة.">
          <Input
            type="datetime-local"
            value={timing.when}
            onChange={({ target }) => timing.setWhen(target.value)}
          />
        </Field>
      )}
      {timing.way === "byHand" && (
        <p className="text-muted text-sm">
          نفتح لك محادثة كل مدعو والنص جاهز فيها، وأنت تضغط إرسال. لا تحتاج إلى ربط رقم، والبطاقة
          تظهر في صفحة الدعوة.
        </p>
      )}
    </>
  );
}
