import { countOf, GUESTS } from "@shared/basics/plural.ts";
import type { SendingWays } from "@shared/routes/campaigns/plan.ts";
import { getCard } from "@shared/routes/cards.ts";
import type { EventView } from "@shared/routes/events.ts";
import { listSections, type SectionView } from "@shared/routes/sections.ts";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { describePlatformWay, useSendingWays } from "@/api/use-sending-ways.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { Card } from "@/ui/page.tsx";
import { missingNames } from "./event-state.ts";
import { type Step, StepLink } from "./step-link.tsx";
import { eventPath, useEvent } from "./use-event.ts";

type GuideStep = Step & { done: boolean; optional?: boolean };

function numberStep(ways?: SendingWays): GuideStep {
  const step = { section: "number", title: "رقم واتساب", done: !!ways?.own.open } as const;
  if (step.done) return { ...step, hint: "جاهز للإرسال" };
  const platformWay = describePlatformWay(ways);
  if (!platformWay) return { ...step, hint: "اربط رقمك، أو أرسلها بنفسك" };
  const hint = `نرسل عنك ${platformWay}، أو اربط رقمك`;
  return { ...step, title: "رقم واتساب (اختياري)", hint, optional: true };
}

/** Sections may have all that the event lacks. What they lack, the event can give them all at once. */
function detailsStep(event: EventView, sections: SectionView[]): GuideStep {
  const lacking = sections.flatMap((section) => section.missing);
  const missing = missingNames(
    sections.length > 0 ? { ...event, missing: [...new Set(lacking)] } : event,
  );
  return {
    section: "details",
    title: "تفاصيل المناسبة",
    done: !missing,
    hint: missing ? `بقي: ${missing}` : "مكتملة",
  };
}

/** The steps to the first invitation. */
export function Guide({ guests }: { guests: number }): ReactNode {
  const event = useEvent();
  const hasCard = !!useRead(getCard, { eventId: event.id }).data?.card;
  const ways = useSendingWays();
  const sections = useRead(listSections, { eventId: event.id }).data?.items ?? [];
  const steps: GuideStep[] = [
    detailsStep(event, sections),
    {
      section: "guests",
      title: "المدعوون",
      done: guests > 0,
      hint: guests > 0 ? countOf(guests, GUESTS) : "الصق قائمتك أو ارفع ملفًا",
    },
    {
      section: "message",
      title: "نص الدعوة وبطاقتها",
      done: hasCard,
      hint: hasCard ? "البطاقة جاهزة" : "اختر الأسلوب وأضف بطاقة",
    },
    ...(ways?.own.allowed === false ? [] : [numberStep(ways)]),
    {
      section: "send",
      title: "الإرسال",
      done: false,
      hint: "ترى الدعوة كما ستصل قبل أن ترسلها",
    },
  ];
  const current = steps.find(({ done, optional }) => !done && !optional);

  return (
    <Card title={`${steps.length === 5 ? "خمس" : "أربع"} خطوات وتصل دعواتك`}>
      <ol className="-mx-2 grid gap-1">
        {steps.map((step, index) => (
          <StepLink key={step.section} step={step} isCurrent={step === current}>
            <span
              className={cn(
                "grid size-9 shrink-0 place-items-center rounded-full font-semibold",
                step.done
                  ? "bg-good-soft text-good"
                  : step === current
                    ? "bg-brand text-white"
                    : "bg-line text-muted",
              )}
            >
              {step.done ? <Check role="img" aria-label="تمّت" size={18} /> : index + 1}
            </span>
          </StepLink>
        ))}
      </ol>
      {sections.length === 0 && (
        <ButtonLink href={eventPath(event, "sections")} variant="outline" className="text-sm">
          للرجال قاعة وللنساء أخرى؟
        </ButtonLink>
      )}
    </Card>
  );
}
