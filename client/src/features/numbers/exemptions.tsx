import { formatDate } from "@shared/basics/dates.ts";
import { exemptNumber, searchNumbers } from "@shared/routes/numbers/sending-limits.ts";
import { Smartphone } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Switch } from "@/ui/choice.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";
import { NumberStatus } from "./number-status.tsx";

export function Exemptions(): ReactNode {
  const [search, setSearch] = useState("");
  const pages = usePages(10);
  const q = useDebounced(search);
  const numbers = useRead(searchNumbers, { q, ...pages.args }, { keepPrevious: true });
  const exempt = useAction(exemptNumber, { success: "حُفظ التغيير" });

  return (
    <Card title="إعفاء رقم" description="الرقم المُعفى لا تهيئة له ولا حدّ يومي، وتبقى الفواصل.">
      <SearchInput
        label="ابحث بالرقم أو باسم الداعي"
        value={search}
        onChange={(event) => {
          setSearch(event.target.value);
          pages.setOffset(0);
        }}
      />
      <PagedRows
        pages={pages}
        query={numbers}
        empty={<Empty icon={Smartphone} title={q ? "لا رقم يطابق بحثك" : "لم يُربط أي رقم بعد"} />}
      >
        {(number) => (
          <li key={number.id}>
            <Switch
              label={
                <span className="flex flex-wrap items-center gap-2">
                  <Ltr>{number.phone}</Ltr> <NumberStatus number={number} />
                </span>
              }
              hint={
                <>
                  {number.hostName ?? "رقم المنصة"}
                  {number.warmUpEndsAt &&
                    `، في التهيئة حتى ${formatDate(number.warmUpEndsAt, "date")}`}
                </>
              }
              checked={number.exempt}
              disabled={exempt.isPending}
              onChange={() => exempt.mutate({ numberId: number.id, exempt: !number.exempt })}
            />
          </li>
        )}
      </PagedRows>
    </Card>
  );
}
