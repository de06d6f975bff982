import type { List } from "@shared/routes/fields.ts";
import type { UseQueryResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Rows } from "./page.tsx";
import { Pager } from "./pager.tsx";
import { Loaded } from "./states.tsx";

export interface Pages {
  /** The paging arguments to pass to the list's route. */
  args: { limit: number; offset: number };
  setOffset(offset: number): void;
}

export function usePages(limit: number): Pages {
  const [offset, setOffset] = useState(0);
  return { args: { limit, offset }, setOffset };
}

export interface PagedRowsProps<Item> {
  pages: Pages;
  query: UseQueryResult<List<Item>>;
  empty: ReactNode;
  /** Gives an item's `<li>`, with its key. */
  children(item: Item): ReactNode;
}

/** One page of a list, with its loading, error and empty states. */
export function PagedRows<Item>({
  pages,
  query,
  empty,
  children,
}: PagedRowsProps<Item>): ReactNode {
  return (
    <Loaded query={query}>
      {({ items, total }) => (
        <>
          {items.length > 0 ? <Rows>{items.map(children)}</Rows> : total === 0 && empty}
          <Pager total={total} {...pages.args} onChange={pages.setOffset} />
        </>
      )}
    </Loaded>
  );
}
