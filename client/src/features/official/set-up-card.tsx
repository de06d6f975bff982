import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { type CloudNumber, setUpCloud } from "@shared/routes/official.ts";
import { KeyRound, RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import { CredentialsForm } from "./credentials-form.tsx";

const TITLE = "الإعداد لدى Meta";

export function SetUpCard({ number }: { number: CloudNumber }): ReactNode {
  const repeat = useAction(setUpCloud, { success: "بدأنا الفحص" });
  const { setUp, templates } = number;
  if (!setUp) return <MissingIds number={number} />;
  const approved = templates.filter(({ status }) => status === "APPROVED").length;
  const pending = templates.filter(({ status }) => status === "PENDING").length;
  const troubled = templates.length - approved - pending;

  return (
    <Card
      title={TITLE}
      description="نربط الحساب ونقرأ حدّه اليومي ونقدّم القوالب، ثم نتفقّدها كل ساعة."
    >
      {setUp.state === "running" && <Notice>نجهّز الرقم الآن. يستغرق ذلك نحو دقيقة.</Notice>}
      {setUp.state === "waiting" && (
        <Notice tone="caution">تقبل Meta مئة قالب في الساعة. سنقدّم الباقي تلقائيًا بعدها.</Notice>
      )}
      {setUp.state === "failed" && (
        <Notice tone="danger" title="لم يكتمل الإعداد">
          {setUp.problem} ما تمّ محفوظ، وسنكمل من حيث توقّفنا.
        </Notice>
      )}
      {setUp.state === "done" && troubled > 0 && (
        <Notice tone="warning">بعض القوالب غير متاح. افتحه من القائمة أدناه لمعرفة السبب.</Notice>
      )}
      <div className="grid gap-2">
        <p className="text-muted text-sm">
          القوالب المعتمدة: {formatNumber(approved)} من {formatNumber(templates.length)} باللغتين
          {pending > 0 && `، وقيد المراجعة ${formatNumber(pending)}`}
        </p>
        <Progress label="القوالب المعتمدة" value={approved} max={templates.length} />
      </div>
      <div className="flex flex-wrap items-center gap-3">
        <Button
          variant="outline"
          icon={RotateCw}
          busy={repeat.isPending}
          onClick={() => repeat.mutate({})}
        >
          افحص الآن
        </Button>
        {setUp.checkedAt && (
          <p className="text-muted text-sm">آخر فحص: {formatDate(setUp.checkedAt, "moment")}</p>
        )}
      </div>
    </Card>
  );
}

function MissingIds({ number }: { number: CloudNumber }): ReactNode {
  const [editing, setEditing] = useState(false);
  const close = (): void => setEditing(false);
  return (
    <Card
      title={TITLE}
      description="يرسل الرقم بالقوالب التي قُدّمت يدويًا. أضف معرّف الحساب ومعرّف التطبيق لنقدّمها عنك ونعرض حالتها، ويستمر الإرسال أثناء ذلك."
    >
      <div>
        <Button variant="soft" icon={KeyRound} onClick={() => setEditing(true)}>
          إضافة المعرّفين
        </Button>
      </div>
      {editing && (
        <Dialog title="بيانات الرقم" onClose={close}>
          <CredentialsForm number={number} onSaved={close} />
        </Dialog>
      )}
    </Card>
  );
}
