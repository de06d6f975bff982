import { SMS_PROBLEMS } from "@shared/messaging/sms/problems.ts";
import { SMS_COUNTRIES } from "@shared/messaging/sms/rules.ts";
import { resumeSystemNumber, unlinkSystemNumber } from "@shared/routes/numbers/system-numbers.ts";
import type { SmsGatewayView } from "@shared/routes/sms.ts";
import { KeyRound, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { GatewayForm } from "./gateway-form.tsx";
import { countryName, PROVIDER_NAMES } from "./names.ts";

const REPEATED_FAILURES = {
  title: "تعثّرت عدة رسائل متتالية",
  advice: "نعيد المحاولة بعد دقائق. أرسل رسالة تجريبية لتعرف السبب.",
};

export function GatewayCard({ gateway }: { gateway: SmsGatewayView }): ReactNode {
  const { id: numberId, provider, sender, countries, anyHour, pauseReason, problem } = gateway;
  const [open, setOpen] = useState<"edit" | "remove">();
  const close = (): void => setOpen(undefined);
  const resume = useAction(resumeSystemNumber, { success: "استأنفنا الإرسال" });
  const trouble = problem ? SMS_PROBLEMS[problem] : REPEATED_FAILURES;

  return (
    <Card
      title={gateway.simulated ? "مزوّد تجريبي" : PROVIDER_NAMES[provider].name}
      description={<Ltr>{sender}</Ltr>}
    >
      {pauseReason && (
        <Notice
          tone="warning"
          title={`توقف الإرسال: ${trouble.title}`}
          action={
            <Button
              variant="outline"
              busy={resume.isPending}
              onClick={() => resume.mutate({ numberId })}
            >
              استئناف الإرسال
            </Button>
          }
        >
          {trouble.advice}
        </Notice>
      )}
      <ul className="grid gap-2">
        {countries.map((code) => (
          <li key={code} className="flex justify-between gap-4">
            {countryName(code)}
            <span className="text-muted">
              {anyHour
                ? "في أي ساعة"
                : `من ${SMS_COUNTRIES[code].opens} إلى ${SMS_COUNTRIES[code].closes} بتوقيتها`}
            </span>
          </li>
        ))}
      </ul>
      <p className="text-muted text-sm">تُرسل رموز الدخول في أي ساعة.</p>
      <div className="flex flex-wrap gap-2">
        <Button variant="outline" icon={KeyRound} onClick={() => setOpen("edit")}>
          تعديل البيانات
        </Button>
        <Button variant="dangerSoft" icon={Trash2} onClick={() => setOpen("remove")}>
          إزالة المزوّد
        </Button>
      </div>

      {open === "edit" && (
        <Dialog title="بيانات المزوّد" onClose={close}>
          <GatewayForm gateway={gateway} onSaved={close} />
        </Dialog>
      )}
      {open === "remove" && (
        <ConfirmAction
          danger
          route={unlinkSystemNumber}
          args={{ numberId }}
          title="إزالة مزوّد الرسائل؟"
          description="تتوقف الرسائل النصية وتقارير تسليمها، ونحذف مفتاح الحساب."
          confirmLabel="نعم، أزله"
          success="أزلنا المزوّد"
          onClose={close}
        />
      )}
    </Card>
  );
}
