import { dayOf } from "@shared/basics/dates.ts";
import { fromHijri, HIJRI_MONTHS, type HijriDate, toHijri } from "@shared/basics/hijri.ts";
import { type ReactNode, useState } from "react";
import { Select } from "@/ui/field.tsx";

const YEARS_OFFERED = 10;
const SHORT_MONTH = 29;

const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);

interface HijriPickerProps {
  name: string;
  /** The Gregorian day to start from. */
  date?: string;
  /** Gives the Gregorian day, or null while a part is missing. */
  onChange(date: string | null): void;
}

/** Day, month and year in the Umm al-Qura calendar. A part that is not chosen is 0. */
export function HijriPicker({ name, date, onChange }: HijriPickerProps): ReactNode {
  const thisYear = toHijri(dayOf(new Date())).year;
  const [chosen, setChosen] = useState(date ? toHijri(date) : { day: 0, month: 0, year: thisYear });
  const [lostThirtieth, setLostThirtieth] = useState(false);
  const coming = upTo(YEARS_OFFERED).map((count) => thisYear + count - 1);
  const years = [...new Set([chosen.year, ...coming])].sort();

  function choose(part: keyof HijriDate, value: string): void {
    const wanted = { ...chosen, [part]: Number(value) };
    const complete = wanted.day > 0 && wanted.month > 0;
    const missing = complete && !fromHijri(wanted);
    const next = missing ? { ...wanted, day: SHORT_MONTH } : wanted;
    setChosen(next);
    setLostThirtieth(missing);
    onChange(complete ? fromHijri(next) : null);
  }

  const bind = (part: keyof HijriDate) => ({
    value: chosen[part],
    onChange: ({ target }: { target: HTMLSelectElement }) => choose(part, target.value),
  });
  return (
    <div className="grid grid-cols-[5fr_9fr_6fr] gap-1.5 [&_select]:ps-2.5 [&_select]:pe-7 [&_svg]:end-2">
      <Select aria-label="اليوم" name={name} {...bind("day")}>
        <option value={0}>اليوم</option>
        {upTo(SHORT_MONTH + 1).map((day) => (
          <option key={day}>{day}</option>
        ))}
      </Select>
      <Select aria-label="الشهر" id={undefined} {...bind("month")}>
        <option value={0}>الشهر</option>
        {HIJRI_MONTHS.map((month, index) => (
          <option key={month} value={index + 1}>
            {month}
          </option>
        ))}
      </Select>
      <Select aria-label="السنة" id={undefined} {...bind("year")}>
        {years.map((year) => (
          <option key={year}>{year}</option>
        ))}
      </Select>
      {lostThirtieth && (
        <p role="status" className="col-span-full font-semibold text-sm">
          هذا الشهر 29 يومًا في تقويم أم القرى، فاخترنا آخر أيامه.
        </p>
      )}
    </div>
  );
}
