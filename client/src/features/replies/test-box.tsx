import { countOf, PEOPLE, SEATS } from "@shared/basics/plural.ts";
import type { Intent } from "@shared/replies/intents.ts";
import { TRIAL_SEATS, type Trial, tryReply } from "@shared/routes/replies.ts";
import { Inbox, MapPin } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import type { Tone } from "@/ui/tone.ts";
import { useDebounced } from "@/ui/use-debounced.ts";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";

const EXAMPLES = ["جايين ٣", "ما أقدر أجي", "وين القاعة؟", "يمكن أحضر"];

const MEANINGS: Record<Intent, { label: string; tone: Tone }> = {
  accept: { label: "تأكيد حضور", tone: "good" },
  decline: { label: "اعتذار", tone: "danger" },
  stop: { label: "طلب إيقاف: لن نراسله بعدها", tone: "warning" },
  where: { label: "سؤال عن المكان", tone: "brand" },
  when: { label: "سؤال عن الموعد", tone: "brand" },
  pass: { label: "طلب بطاقة الدخول", tone: "brand" },
  none: { label: "لا نغيّر شيئًا", tone: "neutral" },
};

export function TestBox(): ReactNode {
  const [typed, setTyped] = useState("");
  const text = useDebounced(typed).trim();
  const query = useRead(
    tryReply,
    { eventId: useEvent().id, text },
    { enabled: text !== "", keepPrevious: true },
  );
  return (
    <Card
      title="جرّب ردًّا"
      description={`كأنك مدعو له ${countOf(TRIAL_SEATS, SEATS)}. لا يُرسل شيء ولا يُسجَّل.`}
    >
      <Field label="رسالة المدعو">
        <Input
          value={typed}
          maxLength={700}
          autoComplete="off"
          onChange={(change) => setTyped(change.target.value)}
        />
      </Field>
      <div className="flex flex-wrap gap-2">
        {EXAMPLES.map((example) => (
          <Button
            key={example}
            variant="outline"
            className="rounded-full font-normal text-sm"
            onClick={() => setTyped(example)}
          >
            {example}
          </Button>
        ))}
      </div>
      <div aria-live="polite" className="grid grid-cols-1 gap-3 empty:hidden">
        {text !== "" && (
          <Loaded query={query}>{(trial) => <Verdict text={text} trial={trial} />}</Loaded>
        )}
      </div>
    </Card>
  );
}

function Verdict({ text, trial }: { text: string; trial: Trial }): ReactNode {
  const { label, tone } = MEANINGS[trial.intent];
  return (
    <>
      <div className="flex flex-wrap gap-1.5">
        <Badge tone={tone}>{label}</Badge>
        {trial.seats && <Badge tone={tone}>{countOf(trial.seats, PEOPLE)}</Badge>}
        {trial.keyword && <Badge tone="brand">رد جاهز</Badge>}
        {trial.pin && <Badge icon={MapPin}>مع الموقع على الخريطة</Badge>}
        {trial.inbox && (
          <Badge tone="caution" icon={Inbox}>
            نتركه لقرارك
          </Badge>
        )}
      </div>
      <WhatsAppChat>
        <WhatsAppBubble outgoing text={text} />
        {trial.answer && <WhatsAppBubble text={trial.answer} />}
      </WhatsAppChat>
    </>
  );
}
