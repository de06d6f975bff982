import { listHalls } from "@shared/routes/admin/halls.ts";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { HallRow } from "./hall-row.tsx";

/** Hidden while no hall needs attention. */
export function AttentionCard(): ReactNode {
  const pages = usePages(5);
  const halls = useRead(
    listHalls,
    { needingAttention: true, ...pages.args },
    { keepPrevious: true },
  );
  const dialog = useDialog();
  return (
    <>
      {!!halls.data?.total && (
        <Card
          title="قاعات تحتاج إلى متابعة"
          description="انتهى اشتراكها أو قارب، أو أوشك رصيدها أن ينفد."
        >
          <PagedRows pages={pages} query={halls} empty={null}>
            {(hall) => <HallRow key={hall.id} hall={hall} dialog={dialog} />}
          </PagedRows>
        </Card>
      )}
      {dialog.shown}
    </>
  );
}
