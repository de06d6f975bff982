import type { WayOrHand } from "@shared/messaging/ways.ts";
import type { SendReview } from "@shared/routes/campaigns/campaigns.ts";
import { type ReactNode, useState } from "react";
import { MessagePreview } from "@/features/campaigns/message/message-preview.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { WAY_LOOKS } from "./way-looks.ts";

/** What the guests of each way will see, starting with the way that carries most of them. */
export function PlanMessages({ plan }: Pick<SendReview, "plan">): ReactNode {
  const [picked, setPicked] = useState<WayOrHand>();
  const [largest] = plan.toSorted((a, b) => b.guests - a.guests);
  const shown = plan.find(({ via }) => via === picked) ?? largest;
  if (!shown) return null;
  const { guestId, picture, ...version } = shown.message;
  const names = Object.fromEntries(plan.map(({ via }) => [via, WAY_LOOKS[via].name]));
  return (
    <section className="grid grid-cols-1 gap-2">
      <h3 className="font-semibold text-sm">هكذا تصل الدعوة</h3>
      {plan.length > 1 && (
        <Segmented
          label="الرسالة المعروضة"
          value={shown.via}
          options={names as Record<WayOrHand, string>}
          onChange={setPicked}
        />
      )}
      {shown.via === "sms" ? (
        <SmsPreview text={version.text} />
      ) : (
        <MessagePreview preview={{ guestId, versions: [version] }} withCard={picture} />
      )}
    </section>
  );
}

function SmsPreview({ text }: { text: string }): ReactNode {
  return (
    <figure aria-label="معاينة الرسالة" className="grid gap-2 rounded-2xl border border-line p-3">
      <p
        dir="auto"
        className="wrap-anywhere me-auto max-w-[min(92%,22rem)] whitespace-pre-wrap rounded-2xl rounded-es-sm bg-line px-3.5 py-2 text-start text-[14.5px] [unicode-bidi:plaintext]"
      >
        {text}
      </p>
      <figcaption className="text-center text-muted text-xs">
        رسالة نصية قصيرة. البطاقة والرد في صفحة الدعوة.
      </figcaption>
    </figure>
  );
}
