import { formatDate } from "@shared/basics/dates.ts";
import { countOf, PEOPLE, SEATS } from "@shared/basics/plural.ts";
import { isRehearsal, seatsLeft } from "@shared/door/rules.ts";
import type { Directions, DoorGuest, DoorView } from "@shared/routes/door/staff.ts";
import type { Outcome } from "@shared/scanner/scanner-client.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { Ban, CircleCheck, CircleX, History, Undo2 } from "lucide-react";
import { type ReactNode, useEffect, useLayoutEffect, useRef } from "react";
import { groupName, REASONS, RESULTS } from "@/features/door/scan-words.ts";
import { Button } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";

/**
 * An admission closes itself, later for a party, whose count may need correcting. A refusal stays.
 */
const WELCOME_MS = { one: 4000, party: 8000 };

const LOOKS = {
  admitted: { icon: CircleCheck, colours: "bg-good text-white" },
  already: { icon: History, colours: "bg-amber-300 text-ink" },
  declined: { icon: Ban, colours: "bg-danger text-white" },
  invalid: { icon: CircleX, colours: "bg-danger text-white" },
};
const SECONDARY_BUTTON =
  "border border-current bg-transparent text-inherit hover:bg-black/10 hover:text-inherit";

interface VerdictProps {
  outcome: Outcome;
  door: DoorView;
  now: number;
  /** Undoes the admission, except for `keep` people. */
  onUndo(keep: number): void;
  onReview(guest: DoorGuest): void;
  onClose(): void;
}

export function VerdictScreen({
  outcome,
  door,
  now,
  onUndo,
  onReview,
  onClose,
}: VerdictProps): ReactNode {
  const { result, seats, guest, directions } = outcome;
  // A guest at the other section's door has a good pass, and must not be told otherwise.
  const title = directions && !directions.over ? REASONS.wrong_door : RESULTS[result];
  const { icon: Icon, colours } = LOOKS[result];
  const rehearsal = rehearsalNote(outcome, door, now);
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    dialog.current?.showModal();
    // With the focus on a button, a stray key could undo the admission.
    dialog.current?.focus();
  }, []);
  useEffect(() => {
    if (seats === 0) return;
    const timer = setTimeout(
      () => dialog.current?.close(),
      WELCOME_MS[seats > 1 ? "party" : "one"],
    );
    return () => clearTimeout(timer);
  }, [seats]);

  return (
    <dialog
      ref={dialog}
      tabIndex={-1}
      role="alertdialog"
      aria-label={title}
      onClose={onClose}
      className={cn("size-full max-h-none max-w-none p-5 pb-8 text-center outline-none", colours)}
    >
      <div className="mx-auto flex min-h-full max-w-lg flex-col gap-3">
        <div className="my-auto grid justify-items-center gap-3">
          <Icon aria-hidden size={104} />
          <h2 className="font-semibold text-4xl leading-snug">{title}</h2>
          {guest && <p className="max-w-full font-semibold text-3xl leading-snug">{guest.name}</p>}
          {linesOf(outcome, door.zone, now).map((line) => (
            <p key={line} className="max-w-full text-2xl">
              {line}
            </p>
          ))}
          {rehearsal && (
            <p className="rounded-2xl bg-white px-4 py-2 font-semibold text-ink text-xl">
              {rehearsal}
            </p>
          )}
          {outcome.offline && <p className="text-sm">حسب القائمة المحفوظة في الجهاز</p>}
        </div>
        {seats > 1 && (
          <fieldset className="flex flex-wrap justify-center gap-2">
            <legend className="mx-auto mb-2">وصل بعضهم فقط؟ اختر عدد الداخلين الآن</legend>
            {Array.from({ length: seats - 1 }, (_, index) => index + 1).map((keep) => (
              <Button
                key={keep}
                className={cn(SECONDARY_BUTTON, "size-12 px-0 text-xl")}
                onClick={() => onUndo(keep)}
              >
                {keep}
              </Button>
            ))}
          </fieldset>
        )}
        <Button variant="outline" className="min-h-14 text-lg" onClick={onClose}>
          التالي
        </Button>
        {seats > 0 && (
          <Button icon={Undo2} className={SECONDARY_BUTTON} onClick={() => onUndo(0)}>
            إلغاء هذا الدخول
          </Button>
        )}
        {seats === 0 && guest && (
          <Button className={SECONDARY_BUTTON} onClick={() => onReview(guest)}>
            مراجعة أو استثناء
          </Button>
        )}
      </div>
    </dialog>
  );
}

/** Says that this scan is a rehearsal, or that it was a rehearsal that used the pass. */
function rehearsalNote(
  { result, guest }: Outcome,
  door: DoorView,
  now: number,
): string | undefined {
  if (isRehearsal(door, now)) return "تجربة قبل يوم المناسبة";
  const usedAt = result === "already" ? guest?.lastEntry?.at : undefined;
  if (!usedAt || !isRehearsal(door, Date.parse(usedAt))) return undefined;
  return "ذلك الدخول كان تجربة. أدخلوهم من «مراجعة أو استثناء».";
}

function describeDirections({ section, doors, over }: Directions): string[] {
  const whose = section ? `القسم: ${section}` : "المدعو بلا قسم";
  if (over) return ["مضى موعد هذه البطاقة", whose];
  const where = doors.length > 0 ? `بابهم: ${doors.join(" أو ")}` : "راجعوا الداعي";
  return [whose, where];
}

function linesOf(
  { seats, reason, guest, group, directions, offline }: Outcome,
  zone: string,
  now: number,
): string[] {
  if (directions) return describeDirections(directions);
  if (reason === "wrong_door") return [REASONS[reason], `المجموعة: ${groupName(group ?? "")}`];
  if (reason === "unknown" && offline) {
    return ["ليست في قائمة هذه المناسبة", "قد تكون أُضيفت حديثًا أو لم تُفعَّل بعد. اسألوا الداعي"];
  }
  const lines: string[] = reason ? [REASONS[reason]] : [];
  if (!guest) return lines;

  const left = seatsLeft(guest);
  if (seats > 0) lines.push(countOf(seats, PEOPLE));
  else if (guest.arrivedSeats > 0 && guest.lastEntry) {
    const { at, door } = guest.lastEntry;
    const [day, today] = [at, new Date(now)].map((moment) => formatDate(moment, "date", zone));
    lines.push(`${formatDate(at, day === today ? "time" : "moment", zone)} من ${door}`);
    lines.push(`دخل ${guest.arrivedSeats} من ${guest.seats}`);
  }
  if (left > 0) lines.push(`الباقي: ${countOf(left, SEATS)}`);
  if (guest.table) lines.push(tableTitle(guest.table));
  return lines;
}
