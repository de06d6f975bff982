import { formatDate } from "@shared/basics/dates.ts";
import { liftBan, listBans } from "@shared/routes/admin/security.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { AuditCard } from "./audit-card.tsx";

export function SecurityPage(): ReactNode {
  return (
    <Page title="الأمان والسجل">
      <BansCard />
      <AuditCard />
    </Page>
  );
}

function BansCard(): ReactNode {
  const pages = usePages(10);
  const bans = useRead(listBans, pages.args, { keepPrevious: true });
  const lift = useAction(liftBan, { success: "رفعنا الحظر" });
  return (
    <Card
      title="العناوين المحظورة"
      description="خمس محاولات خاطئة في ربع ساعة توقف الدخول الجديد من العنوان نصف ساعة."
    >
      <PagedRows
        pages={pages}
        query={bans}
        empty={<Notice tone="good">لا يوجد عنوان محظور الآن.</Notice>}
      >
        {({ address, expiresAt }) => (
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
        )}
      </PagedRows>
    </Card>
  );
}
