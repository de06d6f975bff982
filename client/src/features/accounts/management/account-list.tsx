import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { SearchInput } from "@/ui/field.tsx";
import { Card } from "@/ui/page.tsx";
import { PagedRows, type PagedRowsProps, type Pages, usePages } from "@/ui/paged-rows.tsx";
import { Empty } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";

interface Search extends Pages {
  args: Pages["args"] & { q: string };
  setText(text: string): void;
}

export function useSearch(): Search {
  const [text, setText] = useState("");
  const { args, setOffset } = usePages(20);
  return {
    args: { ...args, q: useDebounced(text) },
    setOffset,
    setText(typed) {
      setText(typed);
      setOffset(0);
    },
  };
}

type AccountListProps<Item> = Omit<PagedRowsProps<Item>, "pages"> & { search: Search };

/** A search box over a paged list. `empty` is for when there is nothing to search at all. */
export function AccountList<Item>({ search, empty, ...list }: AccountListProps<Item>): ReactNode {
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
        onChange={(event) => search.setText(event.target.value)}
      />
      <Card>
        <PagedRows {...list} pages={search} empty={search.args.q ? noMatch : empty} />
      </Card>
    </>
  );
}
