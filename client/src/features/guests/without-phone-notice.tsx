import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { Printer } from "lucide-react";
import type { ReactNode } from "react";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

export function WithoutPhoneNotice({ guests }: { guests: number }): ReactNode {
  const path = `${eventPath(useEvent(), "door")}/passes?phone=none`;
  if (guests === 0) return null;
  return (
    <Notice
      tone="neutral"
      title={`بلا جوال: ${countOf(guests, GUESTS)}`}
      action={
        <ButtonLink href={path} variant="outline" icon={Printer}>
          طباعة بطاقاتهم
        </ButtonLink>
      }
    >
      من لا جوال له لا تصله رسالة، وله بطاقة ورقية ورابط.
    </Notice>
  );
}
