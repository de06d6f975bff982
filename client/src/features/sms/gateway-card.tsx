import { SMS_PROBLEMS } from "@shared/messaging/sms/problems.ts";
import { SMS_COUNTRIES } from "@shared/messaging/sms/rules.ts";
import type { SmsGatewayView } from "@shared/routes/sms.ts";
import type { ReactNode } from "react";
import { PausedProviderNotice } from "@/features/numbers/paused-provider-notice.tsx";
import { ProviderActions } from "@/features/numbers/provider-actions.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { GatewayForm } from "./gateway-form.tsx";
import { countryName, PROVIDER_NAMES } from "./names.ts";

const REPEATED_FAILURES = {
  title: "تعثّرت عدة رسائل متتالية",
  advice: "نعيد المحاولة بعد دقائق. أرسل رسالة تجريبية لتعرف السبب.",
};

export function GatewayCard({ gateway }: { gateway: SmsGatewayView }): ReactNode {
  const { id: numberId, provider, sender, countries, anyHour, pauseReason, problem } = gateway;
  const trouble = problem ? SMS_PROBLEMS[problem] : REPEATED_FAILURES;

  return (
    <Card
      title={gateway.simulated ? "مزوّد تجريبي" : PROVIDER_NAMES[provider].name}
      description={<Ltr>{sender}</Ltr>}
    >
      {pauseReason && (
        <PausedProviderNotice numberId={numberId} title={`توقف الإرسال: ${trouble.title}`}>
          {trouble.advice}
        </PausedProviderNotice>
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
      <ProviderActions
        numberId={numberId}
        noun="المزوّد"
        form={(onSaved) => <GatewayForm gateway={gateway} onSaved={onSaved} />}
        removal={{
          title: "إزالة مزوّد الرسائل؟",
          description: "تتوقف الرسائل النصية وتقارير تسليمها، ونحذف مفتاح الحساب.",
        }}
      />
    </Card>
  );
}
