import { formatNumber } from "@shared/basics/plural.ts";
import type { NumberView } from "@shared/routes/numbers/numbers.ts";
import { Link2, Play, Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Progress } from "@/ui/figures.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { LinkDialog } from "./link-dialog.tsx";
import { needsLinking, TroubleNotice, WarmUpNotice } from "./number-notices.tsx";
import type { NumberRoutes } from "./number-routes.ts";
import { NumberStatus } from "./number-status.tsx";

interface NumberCardProps {
  routes: NumberRoutes;
  number: NumberView;
  /** False for a number that carries only codes and notices. */
  sendsInvitations?: boolean;
  children?: ReactNode;
}

export function NumberCard(props: NumberCardProps): ReactNode {
  const { routes, number, sendsInvitations = true, children } = props;
  const [dialog, setDialog] = useState<"link" | "unlink">();
  const close = (): void => setDialog(undefined);
  const resume = useAction(routes.resume, { success: "استُؤنف الإرسال" });
  const numberId = number.id;

  const remedy = needsLinking(number) ? (
    <Button icon={Link2} onClick={() => setDialog("link")}>
      أعد الربط
    </Button>
  ) : (
    number.canResume && (
      <Button
        variant="outline"
        icon={Play}
        busy={resume.isPending}
        onClick={() => resume.mutate({ numberId })}
      >
        استأنف الإرسال
      </Button>
    )
  );

  return (
    <Card>
      <div className="flex items-center gap-3">
        <span className="grid size-12 shrink-0 place-items-center rounded-2xl bg-brand-soft text-brand">
          <Smartphone aria-hidden size={24} />
        </span>
        <div className="grid min-w-0 flex-1 justify-items-start gap-1">
          <h2 className="font-semibold text-lg leading-tight">
            <Ltr>{number.phone}</Ltr>
          </h2>
          <NumberStatus number={number} />
        </div>
        <Button variant="ghost" className="-me-2 px-2 text-sm" onClick={() => setDialog("unlink")}>
          إلغاء الربط
        </Button>
      </div>
      <TroubleNotice number={number} action={remedy} />
      {sendsInvitations && <WarmUpNotice number={number} />}
      {sendsInvitations && <SentToday number={number} />}
      {children}
      {dialog === "link" && <LinkDialog routes={routes} number={number} onClose={close} />}
      {dialog === "unlink" && (
        <ConfirmAction
          danger
          title="إلغاء ربط الرقم؟"
          description="نسجّل خروجنا من واتساب هذا الرقم، فلا نرسل منه ولا تصلنا الردود عليه. تبقى الرسائل المنتظرة لرقم آخر."
          confirmLabel="ألغِ الربط"
          route={routes.unlink}
          args={{ numberId }}
          success="أُلغي ربط الرقم"
          onClose={close}
        />
      )}
    </Card>
  );
}

function SentToday({ number: { sentToday, perDay } }: { number: NumberView }): ReactNode {
  return (
    <div className="grid gap-1.5">
      <p className="flex justify-between text-muted text-sm">
        دعوات اليوم
        <b className="text-ink">
          {formatNumber(sentToday)}
          {perDay !== null && ` من ${formatNumber(perDay)}`}
        </b>
      </p>
      {perDay !== null && <Progress label="دعوات اليوم" value={sentToday} max={perDay} />}
    </div>
  );
}
