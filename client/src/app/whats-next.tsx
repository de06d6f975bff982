import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { getFollowUps } from "@shared/routes/campaigns/follow-ups.ts";
import { listScanners } from "@shared/routes/door/host.ts";
import type { EventView } from "@shared/routes/events.ts";
import type { Figures } from "@shared/routes/guests/figures.ts";
import { listCongratulations } from "@shared/routes/invitation/congratulations.ts";
import {
  BellRing,
  Gift,
  Heart,
  type LucideIcon,
  MessageCircleQuestion,
  ScanLine,
  Send,
} from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { describeReminder } from "@/features/campaigns/describe-reminder.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { type Step, StepLink } from "@/features/events/step-link.tsx";
import { useEvent } from "@/features/events/use-event.ts";
import { WISHES } from "@/features/invitation/wishes-noun.ts";
import { Card } from "@/ui/page.tsx";

/** The host's next steps. It replaces the guide once invitations have been sent. */
export function WhatsNext({ figures }: { figures: Figures }): ReactNode {
  const event = useEvent();
  const eventId = event.id;
  const plan = useRead(getFollowUps, { eventId }).data;
  const doors = useRead(listScanners, { eventId, limit: 1 }).data;
  const wishes = useRead(listCongratulations, { eventId, limit: 1 }).data?.total;
  const upcoming = event.phase === "upcoming";

  const steps: ((Step & { icon: LucideIcon }) | false | undefined)[] = [
    isOpen(event) &&
      figures.notInvited > 0 && {
        section: "send",
        icon: Send,
        title: "راجع وأرسل",
        hint: `بقي ${countOf(figures.notInvited, GUESTS)} بلا دعوة`,
      },
    upcoming &&
      figures.silent > 0 && {
        section: "follow-ups",
        icon: MessageCircleQuestion,
        title: "ذكّر من لم يردّ",
        hint: `بقي ${countOf(figures.silent, GUESTS)} بلا رد`,
      },
    upcoming &&
      plan && {
        section: "follow-ups",
        icon: BellRing,
        title: "التذكير بالموعد",
        hint: describeReminder(plan, event.zone),
      },
    isOpen(event) &&
      doors && {
        section: "door",
        icon: ScanLine,
        title: upcoming ? "جهّز الاستقبال" : "تابع الاستقبال",
        hint: describeDoor(event, doors.total),
      },
    !upcoming &&
      plan && {
        section: "follow-ups",
        icon: Gift,
        title: "رسالة الشكر",
        hint: plan.thanks ? "مفعّلة، وتخرج بعد انتهاء المناسبة" : "اشكر من حضر برسالة مجانية",
      },
    !!wishes && {
      section: "wishes",
      icon: Heart,
      title: "اقرأ التهاني",
      hint: `وصلتك ${countOf(wishes, WISHES)}`,
    },
  ];
  const shown = steps.filter((step) => !!step);

  return (
    <Card title="ماذا بعد؟">
      <ul className="-mx-2 grid grid-cols-1 gap-1 md:grid-cols-2">
        {shown.map(({ icon: Icon, ...step }) => (
          <StepLink key={step.title} step={step} isCurrent={step.section === "send"}>
            <span className="grid size-10 shrink-0 place-items-center rounded-xl bg-brand-soft text-brand">
              <Icon aria-hidden size={20} />
            </span>
          </StepLink>
        ))}
      </ul>
    </Card>
  );
}

function describeDoor({ qrEntry }: EventView, doors: number): string {
  if (!qrEntry) return "اطبع كشف الأسماء لمن يقف عند الباب";
  return doors > 0 ? "الباب جاهز لمسح بطاقات الدخول" : "أرسل رابط الباب لمن سيقف عنده";
}
