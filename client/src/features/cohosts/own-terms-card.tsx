import { type CohostView, removeCohost } from "@shared/routes/cohosts.ts";
import { LogOut } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation } from "wouter";
import { Button } from "@/ui/button.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card } from "@/ui/page.tsx";
import { AllowanceBars } from "./allowance-bars.tsx";

/** What a co-host has been given, and their way out. */
export function OwnTermsCard({ cohost }: { cohost: CohostView }): ReactNode {
  const [isLeaving, setLeaving] = useState(false);
  const [, navigate] = useLocation();
  return (
    <Card
      title="حصتك"
      description={`تصل دعواتك باسم «${cohost.name}»، وتكلفتها على صاحب المناسبة.`}
    >
      <AllowanceBars cohost={cohost} />
      <Button
        variant="ghost"
        icon={LogOut}
        className="justify-self-start"
        onClick={() => setLeaving(true)}
      >
        مغادرة المناسبة
      </Button>
      {isLeaving && (
        <ConfirmAction
          danger
          route={removeCohost}
          args={{ cohostId: cohost.id }}
          title="مغادرة المناسبة؟"
          description="تنتقل قائمتك إلى صاحب المناسبة وتبقى دعوات مدعويك صالحة. لن نرسل من رقمك ولن نقرأ ما يصله من ردود."
          confirmLabel="نعم، أغادر"
          success="انتقلت قائمتك إلى صاحب المناسبة"
          onSuccess={() => navigate("/dashboard")}
          onClose={() => setLeaving(false)}
        />
      )}
    </Card>
  );
}
