import { formatNumber } from "@shared/basics/plural.ts";
import { getLinkRule, type LinkRule, setLinkRule } from "@shared/routes/admin/paid-links.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Switch } from "@/ui/choice.tsx";
import { ConfirmAction } from "@/ui/confirm-action.tsx";
import { Card } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";

export function LinkRuleCard(): ReactNode {
  const query = useRead(getLinkRule, {});
  const [isAsking, setAsking] = useState(false);
  return (
    <Card
      title="الروابط والبطاقات المدفوعة"
      description="من سجّل بنفسه لا يعمل رابط مدعوه ولا بطاقته إلا بعد خصم رسالة: بالإرسال أو نسخ الرابط أو طباعة البطاقة."
    >
      <Loaded query={query}>
        {(rule) => (
          <>
            <Switch
              label="تطبيق ذلك على كل الحسابات"
              hint="ومنها عملاء القاعات والمتجر. نعرض لك الأثر قبل التغيير."
              checked={rule.everyone}
              onChange={() => setAsking(true)}
            />
            {isAsking && <ChangeDialog rule={rule} onClose={() => setAsking(false)} />}
          </>
        )}
      </Loaded>
    </Card>
  );
}

function ChangeDialog({ rule, onClose }: { rule: LinkRule; onClose(): void }): ReactNode {
  const everyone = !rule.everyone;
  const effects = everyone
    ? {
        "مناسبات قادمة يشملها": rule.events,
        "روابط تبقى تعمل بلا خصم": rule.working,
        "داعون بلا رصيد لمدعو جديد": rule.hostsWithoutQuota,
      }
    : { "مناسبات قادمة يشملها": rule.events, "روابط ستعمل بلا خصم": rule.closed };
  return (
    <ConfirmAction
      title={everyone ? "تطبيقه على كل الحسابات؟" : "قصره على من سجّل بنفسه؟"}
      description={
        everyone
          ? "يسري على من يُضاف من المدعوين بعد الآن. لا يتوقف أي رابط أو بطاقة موجودة، فقد تكون وصلت أصحابها."
          : "تعمل كل روابط الحسابات الأخرى وبطاقاتها فورًا. ما خُصم لا يعود."
      }
      confirmLabel={everyone ? "نعم، طبّقه" : "نعم، اقصره"}
      route={setLinkRule}
      args={{ everyone }}
      success="حُفظ التغيير"
      onClose={onClose}
    >
      <dl className="grid gap-2 rounded-2xl bg-brand-soft p-4">
        {Object.entries(effects).map(([label, count]) => (
          <div key={label} className="flex justify-between gap-4">
            <dt>{label}</dt>
            <dd className="font-semibold">{formatNumber(count)}</dd>
          </div>
        ))}
      </dl>
    </ConfirmAction>
  );
}
