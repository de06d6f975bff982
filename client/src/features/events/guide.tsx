import { REQUIRED_DETAILS, type RequiredDetail } from "@shared/event-rules.ts";
import { countOf, formatNumber, GUESTS } from "@shared/plural.ts";
import type { Figures } from "@shared/routes/figures.ts";
import { getCard } from "@shared/routes/media.ts";
import { listNumbers } from "@shared/routes/numbers.ts";
import { Check, ChevronLeft, Send } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "@/api/hooks.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { type EventSection, eventPath, useEvent } from "./use-event.ts";

interface Step {
  section: EventSection;
  title: string;
  done: boolean;
  hint: string;
}

/** The five steps to the first invitation. After that it only points at guests still to invite. */
export function Guide({ figures }: { figures: Figures }): ReactNode {
  const event = useEvent();
  if (figures.guests === figures.notInvited) return <Steps guests={figures.guests} />;
  if (figures.notInvited === 0) return null;
  return (
    <Notice
      title={`لم تُرسل لهم الدعوة بعد: ${formatNumber(figures.notInvited)}`}
      action={
        <ButtonLink href={eventPath(event, "send")} icon={Send}>
          راجع وأرسل
        </ButtonLink>
      }
    />
  );
}

function Steps({ guests }: { guests: number }): ReactNode {
  const event = useEvent();
  const hasCard = !!useRead(getCard, { eventId: event.id }).data?.card;
  const numbers = useRead(listNumbers, {}).data;
  const hasNumber =
    !!numbers &&
    (numbers.usesSharedNumber || numbers.items.some(({ status }) => status === "connected"));
  const missing = event.missing
    .map((detail) => REQUIRED_DETAILS[detail as RequiredDetail])
    .join("، ");
  const steps: Step[] = [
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
      title: "المراجعة والإرسال",
      done: false,
      hint: "ترى الدعوة كما ستصل قبل أن ترسلها",
    },
  ];
  const current = steps.find(({ done }) => !done);

  return (
    <Card title="خمس خطوات وتصل دعواتك">
      <ol className="-mx-2 grid gap-1">
        {steps.map((step, index) => (
          <li key={step.section}>
            <Link
              href={eventPath(event, step.section)}
              aria-current={step === current ? "step" : undefined}
              className="flex items-center gap-3 rounded-2xl p-2.5 hover:bg-paper aria-[current]:bg-brand-soft"
            >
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
              <span className="min-w-0 flex-1">
                <span className="block font-semibold">{step.title}</span>
                <span className="block text-muted text-sm">{step.hint}</span>
              </span>
              <ChevronLeft aria-hidden size={18} className="text-muted" />
            </Link>
          </li>
        ))}
      </ol>
    </Card>
  );
}
