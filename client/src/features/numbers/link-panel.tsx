import { type StopReason, TROUBLES } from "@shared/messaging/numbers.ts";
import type { Linking } from "@shared/routes/numbers/numbers.ts";
import { CircleCheck, Link2, LoaderCircle, QrCode } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ApiError } from "@/api/call.ts";
import { site } from "@/api/site.ts";
import { ScanLinkButton } from "@/features/demo/scan-link-button.tsx";
import { Button } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Refusal } from "@/ui/refusal.tsx";
import { Empty } from "@/ui/states.tsx";
import { type LinkMethod, LinkSteps } from "./link-steps.tsx";

interface LinkPanelProps {
  /** Absent until linking has been started. */
  linking?: Linking;
  defaultPhone?: string | null;
  busy: boolean;
  error: ApiError | null;
  onStart(phone?: string): void;
  /** Offered once the number is linked. */
  doneAction?: ReactNode;
  /** Offered, beside linking another number, when this one cannot be linked. */
  waysOn?: ReactNode;
}

/** While linking, the advice suits a number that has no messages yet and may be the platform's. */
const ADVICE: Partial<Record<StopReason, string>> = {
  passkey: "الرقم سليم، لكن لا يمكننا ربط رقم يطلب مفتاح مرور، لا بالرمز ولا بمسح QR.",
  banned: "افتح واتساب واطلب مراجعة الحظر. لا يمكن ربط الرقم قبل رفعه.",
  outdated: "الرقم سليم. حاول الربط بعد دقائق، وإن تكرر ذلك فأبلغ الدعم.",
};

const METHODS: Record<LinkMethod, string> = { code: "برمز من هذا الجوال", qr: "بمسح رمز QR" };

/** A phone cannot scan its own screen, so it is offered the pairing code first. */
function likelyMethod(): LinkMethod {
  return matchMedia("(max-width: 640px)").matches ? "code" : "qr";
}

function Waiting({ children }: { children: ReactNode }): ReactNode {
  return (
    <p role="status" className="flex items-center justify-center gap-2 text-muted text-sm">
      <LoaderCircle aria-hidden size={16} className="animate-spin" />
      {children}
    </p>
  );
}

export function LinkPanel(props: LinkPanelProps): ReactNode {
  const { linking, busy, error, doneAction, waysOn } = props;
  const [method, setMethod] = useState(likelyMethod);
  const [choosingAnother, setChoosingAnother] = useState(false);
  const [askedPhone, setAskedPhone] = useState(props.defaultPhone);
  if (linking?.status === "connected" || linking?.status === "connecting") {
    return (
      <Empty icon={CircleCheck} title="تم ربط الرقم" action={doneAction}>
        افتح واتساب على الجوال مرة كل بضعة أيام ليبقى الربط قائمًا.
      </Empty>
    );
  }

  const reason = busy || choosingAnother ? null : linking?.stopReason;
  const trouble = reason && (
    <Notice tone="warning" title={TROUBLES[reason].title} action={<ContactButton optional />}>
      {ADVICE[reason] ?? TROUBLES[reason].advice}
    </Notice>
  );
  if (reason === "passkey" || reason === "banned") {
    const chooseAnother = (): void => {
      setChoosingAnother(true);
      setAskedPhone(null);
    };
    return (
      <>
        {trouble}
        <div className="grid gap-2">
          <Button icon={Link2} onClick={chooseAnother}>
            اربط رقمًا آخر
          </Button>
          {waysOn}
        </div>
      </>
    );
  }

  const onStart = (phone?: string): void => {
    setChoosingAnother(false);
    if (phone) setAskedPhone(phone);
    props.onStart(phone);
  };
  const methodProps = { ...props, defaultPhone: askedPhone, onStart };
  return (
    <>
      <Segmented label="طريقة الربط" value={method} options={METHODS} onChange={setMethod} />
      {trouble}
      {method === "code" && linking?.pairingRefused && !busy && (
        <CodeRefused onScan={() => setMethod("qr")} />
      )}
      {error && !error.details.fields && <Refusal error={error} />}
      {method === "code" ? <ByCode {...methodProps} /> : <ByQr {...methodProps} />}
      {site.demo && <ScanLinkButton />}
      <LinkSteps method={method} />
    </>
  );
}

function CodeRefused({ onScan }: { onScan(): void }): ReactNode {
  const scan = (
    <Button variant="outline" icon={QrCode} onClick={onScan}>
      اربط بمسح رمز QR
    </Button>
  );
  return (
    <Notice tone="warning" title="لم يعطنا واتساب رمزًا لهذا الرقم" action={scan}>
      تأكد من الرقم واطلب الرمز من جديد بعد دقائق، أو افتح هذه الصفحة على جهاز آخر وامسح رمز QR.
    </Notice>
  );
}

function ByQr({ linking, busy, onStart }: LinkPanelProps): ReactNode {
  if (linking?.status !== "linking") {
    return (
      <Button icon={QrCode} busy={busy} className="min-h-12" onClick={() => onStart()}>
        اعرض رمز الربط
      </Button>
    );
  }
  return (
    <div className="grid justify-items-center gap-2">
      <div className="size-64 overflow-hidden rounded-2xl border border-line bg-paper">
        {linking.qr && <img src={linking.qr} alt="رمز الربط" className="size-full" />}
      </div>
      <Waiting>{linking.qr ? "بانتظار مسح الرمز" : "نتصل بواتساب…"}</Waiting>
    </div>
  );
}

function ByCode({ linking, defaultPhone, busy, error, onStart }: LinkPanelProps): ReactNode {
  const [phone, setPhone] = useState(defaultPhone ?? "");
  const [editing, setEditing] = useState(false);
  if (linking?.pairingPhone && !editing && !busy && !error) {
    return (
      <div className="grid gap-2">
        {linking.pairingCode && (
          <Copyable shape="code" label="رمز الربط" text={linking.pairingCode} />
        )}
        <Waiting>
          {linking.pairingCode ? "أدخل الرمز في واتساب" : "نطلب الرمز للرقم"}
          <Ltr>{linking.pairingPhone}</Ltr>
        </Waiting>
        <Button variant="ghost" onClick={() => setEditing(true)}>
          تغيير الرقم
        </Button>
      </div>
    );
  }
  return (
    <form
      className="grid gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        setEditing(false);
        onStart(phone);
      }}
    >
      <Field label="رقم واتساب الذي سيُرسل منه" error={error?.details.fields?.phone}>
        <PhoneInput value={phone} onChange={(event) => setPhone(event.target.value)} />
      </Field>
      <Button type="submit" busy={busy} className="min-h-12">
        اطلب رمز الربط
      </Button>
    </form>
  );
}
