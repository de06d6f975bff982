import { formatNumber } from "@shared/basics/plural.ts";
import { TROUBLES } from "@shared/messaging/numbers.ts";
import {
  assignSystemNumber,
  resumeSystemNumber,
  unlinkSystemNumber,
} from "@shared/routes/numbers/system-numbers.ts";
import type { CloudNumber } from "@shared/routes/official.ts";
import { KeyRound, Send, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { CredentialsForm } from "./credentials-form.tsx";
import { TrialDialog } from "./trial-dialog.tsx";

export function NumberCard({ number }: { number: CloudNumber }): ReactNode {
  const { id: numberId, forSystem, openToHosts, pauseReason, reachedToday, dailyCap } = number;
  const [open, setOpen] = useState<"trial" | "edit" | "remove">();
  const close = (): void => setOpen(undefined);
  const assign = useAction(assignSystemNumber, { success: "حفظنا مهام الرقم" });
  const resume = useAction(resumeSystemNumber, { success: "استأنفنا الإرسال" });
  const duties = assign.isPending ? assign.variables : { numberId, forSystem, openToHosts };

  return (
    <Card title="الرقم" description={<Ltr>{number.phone}</Ltr>}>
      {pauseReason && (
        <Notice
          tone="warning"
          title={TROUBLES[pauseReason].title}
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
          الرسائل محفوظة. أرسل رسالة تجريبية لتعرف السبب، ثم استأنف بعد إصلاحه.
        </Notice>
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
      <div className="flex flex-wrap gap-2">
        <Button icon={Send} onClick={() => setOpen("trial")}>
          رسالة تجريبية
        </Button>
        <Button variant="outline" icon={KeyRound} onClick={() => setOpen("edit")}>
          تعديل البيانات
        </Button>
        <Button variant="dangerSoft" icon={Trash2} onClick={() => setOpen("remove")}>
          إزالة الرقم
        </Button>
      </div>

      {open === "trial" && <TrialDialog onClose={close} />}
      {open === "edit" && (
        <Dialog title="بيانات الرقم" onClose={close}>
          <CredentialsForm number={number} onSaved={close} />
        </Dialog>
      )}
      {open === "remove" && (
        <ConfirmAction
          danger
          route={unlinkSystemNumber}
          args={{ numberId }}
          title="إزالة الرقم الرسمي؟"
          description="يتوقف الإرسال منه ولا تصلنا ردوده، ونحذف رمز الوصول وسرّ التطبيق. تبقى الرسائل المنتظرة لرقم آخر."
          confirmLabel="نعم، أزله"
          success="أزلنا الرقم"
          onClose={close}
        />
      )}
    </Card>
  );
}
