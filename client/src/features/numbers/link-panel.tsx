import { TROUBLES } from "@shared/numbers.ts";
import type { Linking } from "@shared/routes/numbers.ts";
import { CircleCheck, LoaderCircle, QrCode } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { ApiError } from "@/api/call.ts";
import { site } from "@/api/site.ts";
import { ScanLinkButton } from "@/features/demo/scan-link-button.tsx";
import { Button } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Field, PhoneInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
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
}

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
  const { linking, error, doneAction } = props;
  const [method, setMethod] = useState(likelyMethod);
  if (linking?.status === "connected" || linking?.status === "connecting") {
    return (
      <Empty icon={CircleCheck} title="تم ربط الرقم" action={doneAction}>
        افتح واتساب على الجوال مرة كل بضعة أيام ليبقى الربط قائمًا.
      </Empty>
    );
  }
  const trouble = linking?.stopReason && TROUBLES[linking.stopReason];
  return (
    <>
      <Segmented label="طريقة الربط" value={method} options={METHODS} onChange={setMethod} />
      {trouble && (
        <Notice tone="warning" title={trouble.title}>
          {trouble.advice}
        </Notice>
      )}
      {error && !error.details.fields && <Notice tone="danger">{error.message}</Notice>}
      {method === "code" ? <ByCode {...props} /> : <ByQr {...props} />}
      {site.demo && <ScanLinkButton />}
      <LinkSteps method={method} />
    </>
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
