import type { List } from "@shared/routes/fields.ts";
import type { Route } from "@shared/routes/route.ts";
import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { useRead } from "@/api/hooks.ts";
import { SearchInput } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, type PagedRowsProps, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";

interface AccountListProps<Item> extends Pick<PagedRowsProps<Item>, "empty" | "children"> {
  route: Route & { output: z.ZodType<List<Item>> };
}

/** A search box over a paged list. `empty` is for when there is nothing to search at all. */
export function AccountList<Item>({ route, empty, children }: AccountListProps<Item>): ReactNode {
  const [text, setText] = useState("");
  const q = useDebounced(text);
  const pages = usePages(20);
  const accounts = useRead(route, { ...pages.args, q }, { keepPrevious: true });
  const noMatch = (
    <Empty icon={SearchX} title="لا نتائج">
      جرّب جزءًا من الاسم أو آخر أرقام الجوال.
    </Empty>
  );
  return (
    <>
      <SearchInput
        label="ابحث بالاسم أو الجوال"
        maxLength={80}
        onChange={(event) => {
          setText(event.target.value);
          pages.setOffset(0);
        }}
      />
      <Card>
        <PagedRows pages={pages} query={accounts} empty={q ? noMatch : empty}>
          {children}
        </PagedRows>
      </Card>
    </>
  );
}
