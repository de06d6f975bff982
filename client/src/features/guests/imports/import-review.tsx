import { countOf, formatNumber, GUESTS } from "@shared/basics/plural.ts";
import {
  finishImport,
  type ImportChoices,
  type ImportPreview,
  PROBLEMS_A_PAGE,
  type RowFix,
  reviseImport,
} from "@shared/routes/guests/imports.ts";
import type { ColumnField } from "@shared/wedding/guest-rules.ts";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { useAction } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { RadioCard } from "@/ui/choice.tsx";
import { Breakdown } from "@/ui/figures.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Unsaved } from "@/ui/unsaved.tsx";
import { ColumnMapping } from "./column-mapping.tsx";
import { ProblemRow } from "./problem-row.tsx";
import { ReadyGuests } from "./ready-guests.tsx";

export function ImportReview({
  first,
  onRestart,
}: {
  first: ImportPreview;
  onRestart(): void;
}): ReactNode {
  const event = useEvent();
  const [, navigate] = useLocation();
  const [preview, setPreview] = useState(first);
  const [choices, setChoices] = useState<ImportChoices>({
    columns: [],
    fixes: [],
    problemOffset: 0,
  });
  const [duplicates, setDuplicates] = useState<"skip" | "update">("skip");
  const { id: importId, ready, alreadyListed, problemCount } = preview;
  const fresh = ready - alreadyListed;

  const revision = useAction(reviseImport, { onSuccess: setPreview });
  const finish = useAction(finishImport, {
    onSuccess({ added }) {
      toast(added > 0 ? `أُضيف ${countOf(added, GUESTS)}` : "حُدّثت القائمة");
      navigate(eventPath(event, "guests"));
    },
  });

  function revise(change: Partial<ImportChoices>): void {
    const next = { ...choices, ...change };
    revision.mutate({ importId, ...next }, { onSuccess: () => setChoices(next) });
  }

  function fix(change: RowFix): void {
    const earlier = choices.fixes.find(({ key }) => key === change.key);
    const fixes = [
      ...choices.fixes.filter((other) => other !== earlier),
      { ...earlier, ...change },
    ];
    revise({ fixes, ...(preview.problems.length === 1 && { problemOffset: 0 }) });
  }

  function remap(columns: ColumnField[][]): void {
    revise({ columns, problemOffset: 0 });
  }

  // One change at a time, so that what is approved is always what is on screen.
  return (
    <fieldset
      disabled={revision.isPending || finish.isPending}
      aria-busy={revision.isPending}
      className="grid min-w-0 grid-cols-1 gap-5"
    >
      <Card>
        <Breakdown
          parts={[
            { label: "جاهز للإضافة", value: fresh, tone: "good" },
            { label: "موجود من قبل", value: alreadyListed, tone: "neutral" },
            { label: "يحتاج تصحيحًا", value: problemCount, tone: "caution" },
          ]}
        />
        <ColumnMapping tables={preview.tables} startsOpen={first.ready === 0} onChange={remap} />
      </Card>
      {problemCount > 0 && (
        <Card title="صفوف تحتاج تصحيحًا" description="صحّحها هنا. ما تتركه منها لن يُضاف.">
          <Rows>
            {preview.problems.map((problem) => (
              <ProblemRow key={JSON.stringify(problem)} problem={problem} onFix={fix} />
            ))}
          </Rows>
          <Pager
            total={problemCount}
            limit={PROBLEMS_A_PAGE}
            offset={choices.problemOffset}
            onChange={(problemOffset) => revise({ problemOffset })}
          />
        </Card>
      )}
      {alreadyListed > 0 && (
        <Card
          title="أرقام موجودة في قائمتك"
          description={countOf(alreadyListed, GUESTS)}
          className="gap-3"
        >
          <RadioCard
            name="duplicates"
            label="اتركهم كما هم"
            checked={duplicates === "skip"}
            onChange={() => setDuplicates("skip")}
          />
          <RadioCard
            name="duplicates"
            label="حدّث بياناتهم من هذه القائمة"
            hint="تبقى دعواتهم وردودهم، ولا تمسح الخانة الفارغة شيئًا."
            checked={duplicates === "update"}
            onChange={() => setDuplicates("update")}
          />
        </Card>
      )}
      {ready > 0 && <ReadyGuests {...preview} />}
      <div className="sticky bottom-[calc(4.5rem+env(safe-area-inset-bottom))] flex gap-2 rounded-2xl border border-line bg-white p-2 shadow-float lg:bottom-6">
        <Button
          className="min-h-12 flex-1"
          busy={finish.isPending}
          disabled={(duplicates === "update" ? ready : fresh) === 0}
          onClick={() => finish.mutate({ importId, duplicates })}
        >
          {fresh === 0 && duplicates === "update"
            ? "حدّث بياناتهم"
            : `أضف المدعوين (${formatNumber(fresh)})`}
        </Button>
        <Button variant="ghost" onClick={onRestart}>
          قائمة أخرى
        </Button>
      </div>
      <Unsaved when={finish.isIdle || finish.isError} />
    </fieldset>
  );
}
