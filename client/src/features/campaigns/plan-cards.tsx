import { countOf, DAYS } from "@shared/basics/plural.ts";
import { type FollowUps, planFollowUps, sendNudge } from "@shared/routes/campaigns/follow-ups.ts";
import { PenLine, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { isOpen } from "@/features/events/event-state.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Card } from "@/ui/page.tsx";
import { CustomMessageCard } from "./custom-message-card.tsx";
import { DaysField } from "./days-field.tsx";
import { describeReminder } from "./describe-reminder.ts";
import { FollowUpDialog } from "./follow-up-dialog.tsx";
import { KIND_NAMES } from "./labels.ts";

/** After a preposition Arabic says يومين, not يومان. */
const DAYS_AFTER_PREPOSITION = { ...DAYS, one: "يوم", two: "يومين" };
const daysOf = (days: number): string => countOf(days, DAYS_AFTER_PREPOSITION);

export function PlanCards({ saved }: { saved: FollowUps }): ReactNode {
  const event = useEvent();
  const { id: eventId, zone, phase } = event;
  const [shown, setShown] = useState<"reminder" | "nudge" | "thanks">();
  const close = (): void => setShown(undefined);
  const save = useAction(planFollowUps, { success: "حفظنا اختيارك", onSuccess: close });
  const nudge = useAction(sendNudge, { success: "التذكير في طريقه", onSuccess: close });
  // A choice shows at once, without waiting for the server.
  const plan = { ...saved, ...(save.isPending && (save.variables as Partial<FollowUps>)) };

  return (
    <div className="grid grid-cols-1 gap-5 lg:grid-cols-2">
      {phase === "upcoming" && (
        <>
          <Card title={KIND_NAMES.reminder} description="لكل من أُرسلت له الدعوة ولم يعتذر.">
            <DaysField
              label="موعد التذكير"
              hint={
                plan.reminderAt &&
                `${describeReminder(plan, zone)}. القائمة الطويلة تحتاج وقتًا أبكر، فللرقم حدّ يومي.`
              }
              off="لا ترسل تذكيرًا"
              choices={[0, 1, 2, 3, 5, 7, 14]}
              describe={(days) => (days === 0 ? "يوم المناسبة" : `قبل ${daysOf(days)} من المناسبة`)}
              value={plan.reminderDaysBefore}
              onChange={(reminderDaysBefore) => save.mutate({ eventId, reminderDaysBefore })}
            />
            <Button variant="soft" icon={PenLine} onClick={() => setShown("reminder")}>
              نص التذكير
            </Button>
          </Card>
          <Card title={KIND_NAMES.nudge} description="لمن وصلته الدعوة ولم يردّ بعد.">
            <DaysField
              label="إرساله تلقائيًا"
              off="لا، أرسله حين أشاء"
              choices={[1, 2, 3, 5, 7, 14]}
              describe={(days) => `بعد ${daysOf(days)} من دعوته`}
              value={plan.nudgeDaysAfter}
              onChange={(nudgeDaysAfter) => save.mutate({ eventId, nudgeDaysAfter })}
            />
            <Button variant="soft" icon={Send} onClick={() => setShown("nudge")}>
              ذكّر من لم يردّ الآن
            </Button>
          </Card>
        </>
      )}
      <Card title={KIND_NAMES.thanks} description="لمن حضروا، أو لمن أكّدوا إن لم تسجّل الدخول.">
        <Switch
          label="أرسلها بعد انتهاء المناسبة"
          checked={plan.thanks}
          onChange={({ target }) => save.mutate({ eventId, thanks: target.checked })}
        />
        <Button variant="soft" icon={PenLine} onClick={() => setShown("thanks")}>
          نص الشكر
        </Button>
      </Card>
      {isOpen(event) && <CustomMessageCard left={plan.customMessagesLeft} />}
      {shown && (
        <FollowUpDialog
          kind={shown}
          initialText={shown === "nudge" ? "" : plan[`${shown}Text`]}
          busy={save.isPending || nudge.isPending}
          onSubmit={(text) =>
            shown === "nudge"
              ? nudge.mutate({ eventId })
              : save.mutate({ eventId, [`${shown}Text`]: text })
          }
          onClose={close}
        />
      )}
    </div>
  );
}
