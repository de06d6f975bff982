import type { List } from "@shared/routes/fields.ts";
import type { UseQueryResult } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { SearchInput } from "@/ui/field.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { Pager } from "@/ui/pager.tsx";
import { Empty, Loaded } from "@/ui/states.tsx";
import { useDebounced } from "@/ui/use-debounced.ts";

const LIMIT = 20;

interface Search {
  /** For the list's route. */
  args: { q: string; limit: number; offset: number };
  text: string;
  setText(text: string): void;
  setOffset(offset: number): void;
}

export function useSearch(): Search {
  const [text, setText] = useState("");
  const [offset, setOffset] = useState(0);
  return {
    args: { q: useDebounced(text), limit: LIMIT, offset },
    text,
    setText(typed) {
      setText(typed);
      setOffset(0);
    },
    setOffset,
  };
}

interface AccountListProps<Item> {
  search: Search;
  query: UseQueryResult<List<Item>>;
  /** Shown when there is nothing to search at all. */
  empty: ReactNode;
  children(item: Item): ReactNode;
}

/** A search box over a paged list. `children` gives each item's `<li>`. */
export function AccountList<Item>({
  search,
  query,
  empty,
  children,
}: AccountListProps<Item>): ReactNode {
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
        value={search.text}
        onChange={(event) => search.setText(event.target.value)}
      />
      <Card>
        <Loaded query={query}>
          {({ items, total }) => (
            <>
              {total === 0 && (search.args.q ? noMatch : empty)}
              {items.length > 0 && <Rows>{items.map(children)}</Rows>}
              <Pager
                total={total}
                limit={LIMIT}
                offset={search.args.offset}
                onChange={search.setOffset}
              />
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}
