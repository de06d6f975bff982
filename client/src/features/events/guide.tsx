import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { getCard } from "@shared/routes/cards.ts";
import { listNumbers } from "@shared/routes/numbers/numbers.ts";
import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { cn } from "@/ui/cn.ts";
import { Card } from "@/ui/page.tsx";
import { missingNames } from "./event-state.ts";
import { type Step, StepLink } from "./step-link.tsx";
import { useEvent } from "./use-event.ts";

/** The five steps to the first invitation. */
export function Guide({ guests }: { guests: number }): ReactNode {
  const event = useEvent();
  const hasCard = !!useRead(getCard, { eventId: event.id }).data?.card;
  const numbers = useRead(listNumbers, {}).data;
  const hasNumber =
    !!numbers &&
    (numbers.usesSharedNumber || numbers.items.some(({ status }) => status === "connected"));
  const missing = missingNames(event);
  const steps: (Step & { done: boolean })[] = [
    {
      section: "details",
      title: "تفاصيل المناسبة",
      done: !missing,
      hint: missing ? `بقي: ${missing}` : "مكتملة",
    },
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
    {
      section: "number",
      title: "رقم واتساب",
      done: hasNumber,
      hint: hasNumber ? "جاهز للإرسال" : "اربط رقمك، أو أرسلها بنفسك",
    },
    {
      section: "send",
      title: "الإرسال",
      done: false,
      hint: "ترى الدعوة كما ستصل قبل أن ترسلها",
    },
  ];
  const current = steps.find(({ done }) => !done);

  return (
    <Card title="خمس خطوات وتصل دعواتك">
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
    </Card>
  );
}
