import {
  type CampaignView,
  listUndelivered,
  resendUnknown,
  retryFailed,
} from "@shared/routes/campaigns/campaigns.ts";
import { describeReason } from "@shared/wedding/guest-labels.ts";
import { RotateCw } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";

interface UndeliveredProps {
  campaign: CampaignView;
  status: "failed" | "unknown";
  onClose(): void;
}

/** Failed messages are retried together. Unknown ones may have arrived, so the host picks each. */
export function UndeliveredDialog({ campaign, status, onClose }: UndeliveredProps): ReactNode {
  const { id: campaignId } = campaign;
  const pages = usePages(20);
  const [chosen, setChosen] = useState<string[]>([]);
  const query = useRead(listUndelivered, { campaignId, status, ...pages.args });

  function onSuccess({ queued }: { queued: number }): void {
    toast(queued > 0 ? "أعدناها إلى الإرسال" : "لم يبقَ بينهم من تلزمه الرسالة");
    onClose();
  }
  const retry = useAction(retryFailed, { onSuccess });
  const resend = useAction(resendUnknown, { onSuccess });
  const toggle = (id: string): void =>
    setChosen(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);

  const failed = status === "failed";
  const charged = campaign.kind === "invitation";
  const cost = charged ? " وتُخصم كل دعوة تعيدها من رصيدك، إلا ما كُتب أن إعادتها مجانية." : "";
  return (
    <Dialog
      title={failed ? "رسائل تعذّر إرسالها" : "رسائل لم يتأكد إرسالها"}
      description={
        failed
          ? "لم تُحسب من رصيدك. إن كان الرقم خاطئًا فصحّحه في قائمة المدعوين ثم ادعُه من جديد."
          : `حدث انقطاع، فلا نعرف هل خرجت. انظر في محادثاتك أولًا، فقد تصلهم مرتين إن أعدتها.${cost}`
      }
      onClose={onClose}
    >
      <PagedRows pages={pages} query={query} empty={<Notice tone="good">لم يبقَ منها شيء.</Notice>}>
        {({ guestId, name, phone, reason, restored }) => (
          <li key={guestId}>
            {failed ? (
              <>
                <bdi className="font-semibold">{name}</bdi>
                <Facts>
                  <Ltr>{phone}</Ltr>
                  <span>{describeReason(reason) ?? "لم يقبلها واتساب"}</span>
                </Facts>
              </>
            ) : (
              <Checkbox
                label={name}
                hint={
                  <>
                    <Ltr>{phone}</Ltr>
                    {charged && restored && " · إعادتها مجانية"}
                  </>
                }
                checked={chosen.includes(guestId)}
                onChange={() => toggle(guestId)}
              />
            )}
          </li>
        )}
      </PagedRows>
      <Button
        icon={RotateCw}
        busy={retry.isPending || resend.isPending}
        disabled={!failed && chosen.length === 0}
        onClick={() =>
          failed ? retry.mutate({ campaignId }) : resend.mutate({ campaignId, guestIds: chosen })
        }
      >
        {failed ? "حاول إرسالها من جديد" : "أعد الإرسال لمن اخترتهم"}
      </Button>
    </Dialog>
  );
}
