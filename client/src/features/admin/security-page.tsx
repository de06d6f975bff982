import { formatDate } from "@shared/dates.ts";
import { liftBan, listBans } from "@shared/routes/admin-security.ts";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Loaded } from "@/ui/states.tsx";
import { AuditCard } from "./audit-card.tsx";

const LIMIT = 10;

export function SecurityPage(): ReactNode {
  return (
    <Page title="الأمان والسجل">
      <BansCard />
      <AuditCard />
    </Page>
  );
}

function BansCard(): ReactNode {
  const [offset, setOffset] = useState(0);
  const bans = useRead(listBans, { limit: LIMIT, offset }, { keepPrevious: true });
  const lift = useAction(liftBan, { success: "رفعنا الحظر" });
  return (
    <Card
      title="العناوين المحظورة"
      description="خمس محاولات خاطئة في ربع ساعة توقف الدخول الجديد من العنوان نصف ساعة."
    >
      <Loaded query={bans}>
        {({ items, total }) =>
          total === 0 ? (
            <Notice tone="good">لا يوجد عنوان محظور الآن.</Notice>
          ) : (
            <>
              <Rows>
                {items.map(({ address, expiresAt }) => (
                  <li key={address} className="flex items-center gap-3">
                    <div className="min-w-0 flex-1">
                      <Ltr className="font-mono">{address}</Ltr>
                      <p className="text-muted text-sm">حتى {formatDate(expiresAt, "time")}</p>
                    </div>
                    <Button
                      variant="soft"
                      disabled={lift.isPending}
                      onClick={() => lift.mutate({ address })}
                    >
                      رفع الحظر
                    </Button>
                  </li>
                ))}
              </Rows>
              <Pager total={total} limit={LIMIT} offset={offset} onChange={setOffset} />
            </>
          )
        }
      </Loaded>
    </Card>
  );
}
