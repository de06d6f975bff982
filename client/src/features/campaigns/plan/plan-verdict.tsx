import { formatDate, wallTime } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { type PlanHelp, WAYS } from "@shared/messaging/ways.ts";
import type { SendReview } from "@shared/routes/campaigns/campaigns.ts";
import { Fragment, type ReactNode } from "react";
import { OutlookNotice } from "@/features/campaigns/outlook-notice.tsx";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { NumberPageLink } from "@/features/numbers/number-page-link.tsx";
import { Button, ButtonLink } from "@/ui/button.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Notice } from "@/ui/notice.tsx";
import type { PlanChoice } from "./plan-choice.tsx";

interface VerdictProps {
  review: SendReview;
  choice: PlanChoice;
  onByHand(): void;
}

/** Whether everyone will have the invitation in time and, if not, what would help. */
export function PlanVerdict(props: VerdictProps): ReactNode {
  const { zone } = useEvent();
  const { reachBy, inTime, invitees, outlook, plan, ways, help } = props.review;
  if (!reachBy) return null;
  const day = formatDate(reachBy, "date", zone);
  if (inTime === invitees) {
    if (!outlook.warning) return <Notice tone="good" title={`تصل كل الدعوات بحلول ${day}`} />;
    return <OutlookNotice outlook={outlook} action={ways.own.allowed && <NumberPageLink />} />;
  }

  const title = WAYS.some((way) => ways[way].open)
    ? `يصل ${formatNumber(inTime)} من ${formatNumber(invitees)} بحلول ${day}`
    : "لا يوجد رقم واتساب متصل";
  const rest = inTime > 0 ? "بقية الدعوات" : "الدعوات";
  const platformSends = ways.official.allowed || ways.sms.allowed;
  return (
    <Notice tone="warning" title={title} action={<HelpButtons {...props} />}>
      {plan.some(({ via }) => via === "hand")
        ? `إن أرسلت الآن وضعنا ${rest} في قائمة ترسلها بيدك.`
        : `إن أرسلت الآن تأخرت ${rest}، أو لم تصل بهذه الطريقة.`}
      {platformSends && help.includes("ask_admin") && " وقد تستطيع إدارة المنصة رفع حدّ إرسالها."}
    </Notice>
  );
}

function HelpButtons({ review, choice, onByHand }: VerdictProps): ReactNode {
  const event = useEvent();
  const { help, allInTimeBy, plan, ways } = review;
  const buttons: Partial<Record<PlanHelp, ReactNode>> = {
    use_auto: <Button onClick={() => choice.setVia("auto")}>وزّعوها تلقائيًا</Button>,
    later_day: allInTimeBy && (
      <Button
        variant={help.includes("use_auto") ? "outline" : "primary"}
        onClick={() => choice.setDay(wallTime(new Date(allInTimeBy), event.zone).date)}
      >
        مدّدوا الموعد إلى {formatDate(allInTimeBy, "date", event.zone)}
      </Button>
    ),
    resume_number: <NumberPageLink />,
    ask_admin: (ways.official.allowed || ways.sms.allowed) && (
      <ContactButton text="السلام عليكم، حدّ الإرسال لا يكفي لتصل دعواتي في وقتها." />
    ),
    link_number: !help.includes("resume_number") && (
      <ButtonLink href={eventPath(event, "number")} variant="outline">
        {ways.own.open ? "اربط رقمًا آخر" : "اربط رقمك"}
      </ButtonLink>
    ),
    send_by_hand: plan.some(({ via }) => via !== "hand") && (
      <Button variant="outline" onClick={onByHand}>
        أرسلها كلها بيدي
      </Button>
    ),
  };
  return help.map((each) => <Fragment key={each}>{buttons[each]}</Fragment>);
}
