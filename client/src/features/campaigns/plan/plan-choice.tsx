import { wallTime } from "@shared/basics/dates.ts";
import { WAYS, type WayChoice } from "@shared/messaging/ways.ts";
import { type ReactNode, useState } from "react";
import { useSendingWays } from "@/api/use-sending-ways.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Field, Input, Select } from "@/ui/field.tsx";
import { WAY_LOOKS } from "./way-looks.ts";

const WHOLE_DAY = /^[2-9]\d{3}-\d\d-\d\d$/;

export interface PlanChoice {
  /** As the date field holds it. Until the host names a day, the server chooses one. */
  day?: string;
  /** The plan's fields of the send request. */
  order: { via: WayChoice; reachBy?: string };
  setVia(via: WayChoice): void;
  setDay(day?: string): void;
}

export function usePlanChoice(initial?: { via: WayChoice; day?: string }): PlanChoice {
  const [via, setVia] = useState(initial?.via ?? "auto");
  const [day, setDay] = useState(initial?.day);
  const reachBy = day && WHOLE_DAY.test(day) ? day : undefined;
  return { day, order: { via, reachBy }, setVia, setDay };
}

interface PlanFieldsProps {
  choice: PlanChoice;
  /** The deadline of the plan under review. */
  reachBy?: string | null;
  /** Why the server refused the day. */
  dayError?: string;
}

export function PlanFields({ choice, reachBy, dayError }: PlanFieldsProps): ReactNode {
  const { zone } = useEvent();
  const ways = useSendingWays();
  const { via } = choice.order;
  const plannedDay = reachBy ? wallTime(new Date(reachBy), zone).date : "";
  return (
    <div className="grid grid-cols-2 gap-3">
      <Field label="تصل الجميع بحلول" error={dayError}>
        <Input
          type="date"
          value={choice.day ?? plannedDay}
          onChange={({ target }) => choice.setDay(target.value)}
        />
      </Field>
      <Field label="كيف تصل">
        <Select value={via} onChange={({ target }) => choice.setVia(target.value as WayChoice)}>
          <option value="auto">تلقائي</option>
          {WAYS.filter((way) => way === via || ways?.[way].allowed).map((way) => (
            <option key={way} value={way}>
              {WAY_LOOKS[way].name}
            </option>
          ))}
        </Select>
      </Field>
      {dayError && (
        <Button variant="soft" className="col-span-2" onClick={() => choice.setDay(undefined)}>
          اختاروا أقرب يوم ممكن
        </Button>
      )}
    </div>
  );
}
