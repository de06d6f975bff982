import { listHalls } from "@shared/routes/admin-halls.ts";
import { type ReactNode, useState } from "react";
import { useRead } from "@/api/hooks.ts";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { useDialog } from "@/ui/use-dialog.ts";
import { HallRow } from "./hall-row.tsx";

const LIMIT = 5;

/** Takes no room while every hall is well. */
export function AttentionCard(): ReactNode {
  const [offset, setOffset] = useState(0);
  const { data } = useRead(
    listHalls,
    { needingAttention: true, limit: LIMIT, offset },
    { keepPrevious: true },
  );
  const dialog = useDialog();
  return (
    <>
      {!!data?.total && (
        <Card
          title="قاعات تحتاج متابعة"
          description="انتهى اشتراكها أو قارب، أو أوشك رصيدها أن ينفد."
        >
          <Rows>
            {data.items.map((hall) => (
              <HallRow key={hall.id} hall={hall} dialog={dialog} />
            ))}
          </Rows>
          <Pager total={data.total} limit={LIMIT} offset={offset} onChange={setOffset} />
        </Card>
      )}
      {dialog.shown}
    </>
  );
}
