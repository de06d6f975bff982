import type { RowFix, RowProblem } from "@shared/routes/guests/imports.ts";
import type { ProblemCode } from "@shared/wedding/guest-rules.ts";
import { type ReactNode, useState } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Input, PhoneInput } from "@/ui/field.tsx";

type Detail = "name" | "phone" | "seats";

/** The field to correct for each problem. A row with two problems shows them one at a time. */
const FIELD_TO_FIX: Record<ProblemCode, Detail | undefined> = {
  missing_name: "name",
  unreadable_name: "name",
  long_name: "name",
  missing_phone: "phone",
  invalid_phone: "phone",
  rounded_phone: "phone",
  landline: "phone",
  duplicate: "phone",
  invalid_seats: "seats",
  hidden_row: undefined,
  struck_out: undefined,
  scanned_page: undefined,
};
const LABELS = { name: "الاسم", phone: "الجوال", seats: "المقاعد" };

interface ProblemProps {
  problem: RowProblem;
  onFix(fix: RowFix): void;
}

export function ProblemRow({ problem, onFix }: ProblemProps): ReactNode {
  const { key, sheet, row, code, message } = problem;
  const faulty = FIELD_TO_FIX[code];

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
      <div className="flex flex-wrap gap-1.5">
        {faulty && <FixForm problem={problem} faulty={faulty} onFix={onFix} />}
        {!faulty && code !== "scanned_page" && (
          <Button variant="soft" className="px-3" onClick={() => onFix({ key, checked: true })}>
            أضفه مع المدعوين
          </Button>
        )}
        <Button
          variant="ghost"
          className="shrink-0 px-2"
          onClick={() => onFix({ key, skip: true })}
        >
          تجاهل
        </Button>
        {faulty === "phone" && (
          <Button
            variant="outline"
            className="w-full"
            onClick={() =>
              onFix({ key, [code === "duplicate" ? "sharesPhone" : "withoutPhone"]: true })
            }
          >
            {code === "duplicate" ? "شخص آخر على الجوال نفسه" : "إبقاء الاسم بلا جوال"}
          </Button>
        )}
      </div>
    </li>
  );
}

function FixForm({ problem, faulty, onFix }: ProblemProps & { faulty: Detail }): ReactNode {
  const [value, setValue] = useState(problem[faulty]);
  const Control = faulty === "phone" ? PhoneInput : Input;
  const confirmPhone = problem.canConfirm && value === problem.phone;

  return (
    <form
      className="flex min-w-0 flex-1 gap-1.5"
      onSubmit={(event) => {
        event.preventDefault();
        onFix({ key: problem.key, [faulty]: value, ...(confirmPhone && { confirmPhone }) });
      }}
    >
      <Control
        aria-label={`${LABELS[faulty]} في الصف ${problem.row}`}
        {...(faulty === "seats" && { inputMode: "numeric" })}
        value={value}
        onChange={({ target }) => setValue(target.value)}
      />
      <Button type="submit" variant="soft" className="shrink-0 px-3" disabled={!value.trim()}>
        {confirmPhone ? "الرقم صحيح" : "اعتمد"}
      </Button>
    </form>
  );
}
