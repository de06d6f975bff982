import { formatNumber } from "@shared/basics/plural.ts";
import { TROUBLES } from "@shared/messaging/numbers.ts";
import { assignSystemNumber } from "@shared/routes/numbers/system-numbers.ts";
import type { CloudNumber } from "@shared/routes/official.ts";
import { Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { PausedProviderNotice } from "@/features/numbers/paused-provider-notice.tsx";
import { ProviderActions } from "@/features/numbers/provider-actions.tsx";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { CredentialsForm } from "./credentials-form.tsx";
import { TrialDialog } from "./trial-dialog.tsx";

export function NumberCard({ number }: { number: CloudNumber }): ReactNode {
  const { id: numberId, forSystem, openToHosts, pauseReason, reachedToday, dailyCap } = number;
  const [isTrying, setTrying] = useState(false);
  const assign = useAction(assignSystemNumber, { success: "حفظنا مهام الرقم" });
  const duties = assign.isPending ? assign.variables : { numberId, forSystem, openToHosts };

  return (
    <Card title="الرقم" description={<Ltr>{number.phone}</Ltr>}>
      {pauseReason && (
        <PausedProviderNotice numberId={numberId} title={TROUBLES[pauseReason].title}>
          الرسائل محفوظة. أرسل رسالة تجريبية لتعرف السبب، ثم استأنف بعد إصلاحه.
        </PausedProviderNotice>
      )}
      {number.limited && (
        <Notice tone="warning" title="حدّت Meta من رسائل الحساب">
          الدعوات محفوظة ونجرّبها كل ساعة، ونواصل محاولة إرسال الرموز والردود. راجع تصنيف القوالب في
          مدير واتساب.
        </Notice>
      )}
      {number.lateError && (
        <Notice tone="danger" title="قبلت Meta رسالة ثم لم تسلّمها">
          {number.lateError}
        </Notice>
      )}
      <div className="grid gap-2">
        <p className="text-muted text-sm">
          راسلنا {formatNumber(reachedToday)} من {formatNumber(dailyCap)} في آخر 24 ساعة
        </p>
        <Progress label="المستخدم من الحد اليومي" value={reachedToday} max={dailyCap} />
      </div>
      <Switch
        label="يرسل الرموز والإشعارات"
        hint="رموز الدخول والترحيب والتنبيهات."
        checked={duties.forSystem}
        onChange={({ target }) => assign.mutate({ ...duties, forSystem: target.checked })}
      />
      <Switch
        label="متاح للداعين"
        hint="يرسل منه دعواته كل داعٍ لم يربط رقمًا خاصًا به."
        checked={duties.openToHosts}
        onChange={({ target }) => assign.mutate({ ...duties, openToHosts: target.checked })}
      />
      <ProviderActions
        numberId={numberId}
        noun="الرقم"
        form={(onSaved) => <CredentialsForm number={number} onSaved={onSaved} />}
        removal={{
          title: "إزالة الرقم الرسمي؟",
          description:
            "يتوقف الإرسال منه ولا تصلنا ردوده، ونحذف رمز الوصول وسرّ التطبيق. تبقى الرسائل المنتظرة لرقم آخر.",
        }}
      >
        <Button icon={Send} onClick={() => setTrying(true)}>
          رسالة تجريبية
        </Button>
      </ProviderActions>
      {isTrying && <TrialDialog onClose={() => setTrying(false)} />}
    </Card>
  );
}
