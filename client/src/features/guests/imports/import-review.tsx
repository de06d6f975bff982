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
import { LayoutChoice } from "./layout-choice.tsx";
import { ProblemRow } from "./problem-row.tsx";
import { DoubtfulGuests, ReadyGuests } from "./ready-guests.tsx";
import { SectionChoice } from "./section-choice.tsx";
import { SkippedLines } from "./skipped-lines.tsx";

const FIRST_PAGES = { problemOffset: 0, doubtfulOffset: 0, guestOffset: 0 };
const NO_CHOICES: ImportChoices = { columns: [], layouts: [], fixes: [], ...FIRST_PAGES };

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
  const [choices, setChoices] = useState(NO_CHOICES);
  const [duplicates, setDuplicates] = useState<"skip" | "update">("skip");
  const { id: importId, ready, alreadyListed, problemCount } = preview;
  const fresh = ready - alreadyListed;
  const isLaidOut = preview.tables.every(
    ({ layouts }, index) => layouts.length === 0 || typeof choices.layouts[index] === "number",
  );
  const leftOut = choices.fixes.filter(({ skip }) => skip).length;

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
      // A confirmation holds only for the phone that it was given for.
      { ...earlier, ...(change.phone && { confirmPhone: false, withoutPhone: false }), ...change },
    ];
    revise({
      fixes,
      ...(preview.problems.length === 1 && { problemOffset: 0 }),
      ...(preview.doubtful.length === 1 && { doubtfulOffset: 0 }),
      ...(preview.guests.length === 1 && change.skip && { guestOffset: 0 }),
    });
  }

  function remap(columns: ColumnField[][]): void {
    revise({ columns, ...FIRST_PAGES });
  }

  function bringBack(): void {
    revise({ fixes: choices.fixes.map((one) => ({ ...one, skip: false })) });
  }

  const layoutChoice = (
    <LayoutChoice
      tables={preview.tables}
      chosen={choices.layouts}
      onChange={(layouts) => revise({ ...NO_CHOICES, layouts })}
    />
  );
  // Every row depends on the layout, so nothing else is shown before it is chosen.
  if (!isLaidOut) {
    return (
      <fieldset disabled={revision.isPending} className="grid min-w-0 grid-cols-1 gap-5">
        {layoutChoice}
        <Button variant="ghost" onClick={onRestart}>
          قائمة أخرى
        </Button>
        <Unsaved when />
      </fieldset>
    );
  }
  const rows = { preview, choices, onFix: fix, onRevise: revise };

  // One change at a time, so that what is approved is always what is on screen.
  return (
    <fieldset
      disabled={revision.isPending || finish.isPending}
      aria-busy={revision.isPending}
      className="grid min-w-0 grid-cols-1 gap-5"
    >
      {layoutChoice}
      <Card>
        <Breakdown
          parts={[
            { label: "جاهز للإضافة", value: fresh, tone: "good" },
            { label: "موجود من قبل", value: alreadyListed, tone: "neutral" },
            { label: "يحتاج تصحيحًا", value: problemCount, tone: "caution" },
          ]}
        />
        <ColumnMapping tables={preview.tables} startsOpen={first.ready === 0} onChange={remap} />
        <SkippedLines {...preview} />
      </Card>
      <SectionChoice
        preview={preview}
        chosen={choices.sectionId}
        onChange={(sectionId) => revise({ sectionId })}
      />
      {problemCount > 0 && (
        <Card title="صفوف تحتاج تصحيحًا" description="صحّحها هنا. ما تتركه منها لن يُضاف.">
          {preview.missingPhoneCount > 1 && (
            <Button
              variant="soft"
              onClick={() => revise({ keepWithoutPhone: true, ...FIRST_PAGES })}
            >
              إبقاء كل من لا جوال له ({formatNumber(preview.missingPhoneCount)})
            </Button>
          )}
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
      {preview.doubtfulCount > 0 && <DoubtfulGuests {...rows} />}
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
      {ready > 0 && <ReadyGuests {...rows} />}
      {leftOut > 0 && (
        <Button variant="outline" onClick={bringBack}>
          إعادة الصفوف المستبعدة ({formatNumber(leftOut)})
        </Button>
      )}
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
