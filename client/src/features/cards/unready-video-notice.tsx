import type { ReactNode } from "react";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

const WORDS = {
  converting: {
    title: "فيديو الدعوة لم يجهز بعد",
    text: "ما يُرسل قبل أن يجهز يصل بدونه. الأفضل الانتظار دقائق قليلة.",
  },
  failed: {
    title: "تعذّر تجهيز فيديو الدعوة",
    text: "ستصل الدعوات بدونه، إلا إن رُفع من جديد.",
  },
};

/** Warns before a send that the uploaded video would not go with it. */
export function UnreadyVideoNotice({ state }: { state: keyof typeof WORDS }): ReactNode {
  const event = useEvent();
  const toCard = !event.cohost && (
    <ButtonLink href={eventPath(event, "card")} variant="outline">
      صفحة البطاقة
    </ButtonLink>
  );
  return (
    <Notice tone="warning" title={WORDS[state].title} action={toCard}>
      {WORDS[state].text}
    </Notice>
  );
}
