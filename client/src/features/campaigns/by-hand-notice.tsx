import { countOf, MESSAGES } from "@shared/basics/plural.ts";
import type { ReactNode } from "react";
import { useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { byHandPath } from "./by-hand-path.ts";

export function ByHandNotice({ waiting }: { waiting: number }): ReactNode {
  const go = <ButtonLink href={byHandPath(useEvent())}>تابع الإرسال بنفسك</ButtonLink>;
  if (waiting === 0) return null;
  return (
    <Notice title={`بانتظارك ${countOf(waiting, MESSAGES)}`} action={go}>
      هذه الرسائل لا تخرج حتى ترسلها من جوالك.
    </Notice>
  );
}
