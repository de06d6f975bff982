import { formatDate, MINUTE } from "@shared/basics/dates.ts";
import { type ConversionView, cancelCardConversion } from "@shared/routes/card-conversions.ts";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { useEvent } from "@/features/events/use-event.ts";
import { useScope } from "@/features/sections/use-sections.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Notice } from "@/ui/notice.tsx";

/** How far a video's conversion has come, or why it failed. */
export function ConversionNotice({ conversion }: { conversion: ConversionView }): ReactNode {
  const scope = useScope();
  const { zone } = useEvent();
  const [asking, setAsking] = useState(false);
  const dismiss = useAction(cancelCardConversion);
  if (conversion.error) {
    const action = (
      <Button variant="outline" busy={dismiss.isPending} onClick={() => dismiss.mutate(scope)}>
        حسنًا
      </Button>
    );
    return (
      <Notice tone="danger" title="لم تتغيّر البطاقة" action={action}>
        {conversion.error.message}
      </Notice>
    );
  }

  const percent = Math.round(conversion.progress * 100);
  return (
    <div className="grid gap-3 rounded-2xl bg-paper p-4 text-sm">
      <div className="flex flex-wrap justify-between gap-x-3">
        <p role="status" className="font-semibold">
          {conversion.status === "waiting" ? "الفيديو ينتظر دوره" : "نجهّز الفيديو لواتساب"}
        </p>
        <p className="text-muted">{describeEnd(conversion, zone)}</p>
      </div>
      <Progress label="تجهيز الفيديو" value={percent} max={100} />
      <div className="flex items-center justify-between gap-3">
        <p className="text-muted">لا حاجة للانتظار هنا. يصبح الفيديو بطاقتك حين يجهز.</p>
        <Button variant="outline" className="shrink-0" onClick={() => setAsking(true)}>
          إيقاف
        </Button>
      </div>
      {asking && (
        <ConfirmAction
          danger
          title="إيقاف تجهيز الفيديو؟"
          description="نحذف الفيديو الذي رفعته، ولا تتغيّر البطاقة."
          confirmLabel="نعم، أوقفه"
          route={cancelCardConversion}
          args={scope}
          success="أوقفنا تجهيز الفيديو"
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}

function describeEnd({ endsAt }: ConversionView, zone: string): string | null {
  if (!endsAt) return null;
  const isNear = new Date(endsAt).getTime() - Date.now() < MINUTE;
  return isNear ? "يجهز خلال دقيقة" : `يجهز نحو ${formatDate(endsAt, "time", zone)}`;
}
