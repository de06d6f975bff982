import { formatDate } from "@shared/basics/dates.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { clearShopRefusals, type getShop } from "@shared/routes/billing/shop.ts";
import type { Output } from "@shared/routes/route.ts";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";

export function RefusalsNotice({
  refusals,
  onShowSecret,
}: Pick<Output<typeof getShop>, "refusals"> & { onShowSecret(): void }): ReactNode {
  const clear = useAction(clearShopRefusals);
  if (!refusals) return null;
  const buttons = (
    <>
      <Button onClick={onShowSecret}>عرض السر</Button>
      <Button variant="outline" busy={clear.isPending} onClick={() => clear.mutate({})}>
        أصلحته
      </Button>
    </>
  );
  return (
    <Notice
      tone="danger"
      title={`إشعارات رفضناها لأن سرّها خطأ: ${formatNumber(refusals.count)}`}
      action={buttons}
    >
      آخرها {formatDate(refusals.lastAt, "moment")}. الصق السر من جديد في الخطافين وأعد حالتهما إلى
      «نشط»، فووكومرس يوقفهما بعد سبع مرات. ثم اضغط «تحديث» في كل طلب فاتنا ليصل من جديد.
    </Notice>
  );
}
