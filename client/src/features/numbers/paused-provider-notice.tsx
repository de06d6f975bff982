import { resumeSystemNumber } from "@shared/routes/numbers/system-numbers.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

interface Props {
  numberId: string;
  title: string;
  children: ReactNode;
}

/** Tells the admin why the official number or the SMS gateway has stopped, and resumes it. */
export function PausedProviderNotice({ numberId, title, children }: Props): ReactNode {
  const resume = useAction(resumeSystemNumber, { success: "استأنفنا الإرسال" });
  const button = (
    <Button variant="outline" busy={resume.isPending} onClick={() => resume.mutate({ numberId })}>
      استئناف الإرسال
    </Button>
  );
  return (
    <Notice tone="warning" title={title} action={button}>
      {children}
    </Notice>
  );
}
