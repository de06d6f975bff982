import { formatDate } from "@shared/dates.ts";
import { countOf, DAYS } from "@shared/plural.ts";
import { getSendingStatus } from "@shared/routes/campaigns.ts";
import {
  type FollowUps,
  getFollowUps,
  planFollowUps,
  sendNudge,
} from "@shared/routes/follow-ups.ts";
import { PenLine, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Field, Select } from "@/ui/field.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { ByHandNotice } from "./by-hand-notice.tsx";
import { CustomMessageCard } from "./custom-message-card.tsx";
import { FollowUpDialog } from "./follow-up-dialog.tsx";
import { KIND_NAMES } from "./labels.ts";

/** After a preposition Arabic says يومين, not يومان. */
const DAYS_AFTER_PREPOSITION = { ...DAYS, one: "يوم", two: "يومين" };
const daysOf = (days: number): string => countOf(days, DAYS_AFTER_PREPOSITION);

export function FollowUpsPage(): ReactNode {
  const event = useEvent();
  const query = useRead(getFollowUps, { eventId: event.id });
  const status = useRead(getSendingStatus, { eventId: event.id });
  const toSending = (
    <ButtonLink href={eventPath(event, "send")} variant="outline">
      تابع ما أُرسل
    </ButtonLink>
  );
  return (
    <Page title="التذكير والشكر" description="رسائل مجانية بعد الدعوة، تصل كل مدعو مرة واحدة.">
      <ByHandNotice waiting={status.data?.progress.byHand ?? 0} />
      <Loaded query={query}>{(plan) => <PlanCards saved={plan} />}</Loaded>
      <Notice title="التغيير والإلغاء علينا" action={toSending}>
        إذا غيّرت الموعد أو المكان، أو أجّلت المناسبة أو ألغيتها، أبلغنا كل من أُرسلت له الدعوة قبل أي
        رسالة أخرى.
      </Notice>
    </Page>
  );
}

function PlanCards({ saved }: { saved: FollowUps }): ReactNode {
  const { id: eventId, zone, phase } = useEvent();
  const [shown, setShown] = useState<"reminder" | "nudge" | "thanks">();
  const close = (): void => setShown(undefined);
  const save = useAction(planFollowUps, { success: "حفظنا اختيارك", onSuccess: close });
  const nudge = useAction(sendNudge, { success: "التذكير في طريقه", onSuccess: close });
  // A choice shows at once, without waiting for the server.
  const plan = { ...saved, ...(save.isPending && (save.variables as Partial<FollowUps>)) };

  return (
    <div className="grid grid-cols-1 gap-5 lg:grid-cols-2">
      <Card title={KIND_NAMES.reminder} description="لكل من أُرسلت له الدعوة ولم يعتذر.">
        <DaysField
          label="موعد التذكير"
          hint={
            plan.reminderAt &&
            `يبدأ إرساله ${formatDate(plan.reminderAt, "moment", zone)}. بكّره إن طالت قائمتك، فللرقم حدّ يومي.`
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
        <Button
          variant="soft"
          icon={Send}
          disabled={phase !== "upcoming"}
          onClick={() => setShown("nudge")}
        >
          ذكّر من لم يردّ الآن
        </Button>
      </Card>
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
      <CustomMessageCard
        left={plan.customMessagesLeft}
        open={phase === "upcoming" || phase === "running"}
      />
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

interface DaysFieldProps {
  label: string;
  hint?: ReactNode;
  /** What "never" is called. */
  off: string;
  choices: number[];
  value: number | null;
  describe(days: number): string;
  onChange(days: number | null): void;
}

function DaysField({
  off,
  choices,
  value,
  describe,
  onChange,
  ...field
}: DaysFieldProps): ReactNode {
  return (
    <Field {...field}>
      <Select
        value={value ?? ""}
        onChange={({ target }) => onChange(target.value ? Number(target.value) : null)}
      >
        <option value="">{off}</option>
        {[...new Set(value === null ? choices : [...choices, value])].map((days) => (
          <option key={days} value={days}>
            {describe(days)}
          </option>
        ))}
      </Select>
    </Field>
  );
}
