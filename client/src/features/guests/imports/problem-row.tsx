import type { RowFix, RowProblem } from "@shared/routes/guests/imports.ts";
import type { ProblemCode } from "@shared/wedding/guest-rules.ts";
import { type ReactNode, useState } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Input, PhoneInput } from "@/ui/field.tsx";

/** The field to correct for each problem. A row with two problems shows them one at a time. */
const FIELD_TO_FIX: Record<ProblemCode, "name" | "phone" | "seats"> = {
  missing_name: "name",
  unreadable_name: "name",
  long_name: "name",
  missing_phone: "phone",
  invalid_phone: "phone",
  rounded_phone: "phone",
  landline: "phone",
  duplicate: "phone",
  invalid_seats: "seats",
};
const LABELS = { name: "الاسم", phone: "الجوال", seats: "المقاعد" };

export function ProblemRow({
  problem,
  onFix,
}: {
  problem: RowProblem;
  onFix(fix: RowFix): void;
}): ReactNode {
  const { key, sheet, row, code, message } = problem;
  const faulty = FIELD_TO_FIX[code];
  const [value, setValue] = useState(problem[faulty]);
  const Control = faulty === "phone" ? PhoneInput : Input;

  return (
    <li className="grid grid-cols-1 items-center gap-x-6 gap-y-2 md:grid-cols-2">
      <div>
        <p className="flex flex-wrap items-center gap-2 font-semibold">
          <Badge tone="caution">الصف {row}</Badge>
          <bdi className="min-w-0">{faulty === "name" ? problem.phone : problem.name}</bdi>
          {sheet && <bdi className="font-normal text-muted text-xs">{sheet}</bdi>}
        </p>
        <p className="mt-1 text-muted text-sm">{message}</p>
      </div>
      <form
        className="flex gap-1.5"
        onSubmit={(event) => {
          event.preventDefault();
          onFix({ key, [faulty]: value });
        }}
      >
        <Control
          aria-label={`${LABELS[faulty]} في الصف ${row}`}
          {...(faulty === "seats" && { inputMode: "numeric" })}
          value={value}
          onChange={({ target }) => setValue(target.value)}
        />
        <Button type="submit" variant="soft" className="shrink-0 px-3" disabled={!value.trim()}>
          اعتمد
        </Button>
        <Button
          variant="ghost"
          className="shrink-0 px-2"
          onClick={() => onFix({ key, skip: true })}
        >
          تجاهل
        </Button>
      </form>
    </li>
  );
}
