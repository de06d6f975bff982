import { formatNumber } from "@shared/basics/plural.ts";
import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./button.tsx";

interface PagerProps {
  total: number;
  limit: number;
  offset: number;
  onChange(offset: number): void;
}

/** Shows nothing while the whole list fits on one page. */
export function Pager({ total, limit, offset, onChange }: PagerProps): ReactNode {
  if (offset === 0 && total <= limit) return null;
  return (
    <nav aria-label="الصفحات" className="flex items-center justify-center gap-3 text-muted text-sm">
      <IconButton
        icon={ChevronRight}
        label="الصفحة السابقة"
        disabled={offset === 0}
        onClick={() => onChange(Math.max(0, offset - limit))}
      />
      صفحة {formatNumber(Math.floor(offset / limit) + 1)} من{" "}
      {formatNumber(Math.max(1, Math.ceil(total / limit)))}
      <IconButton
        icon={ChevronLeft}
        label="الصفحة التالية"
        disabled={offset + limit >= total}
        onClick={() => onChange(offset + limit)}
      />
    </nav>
  );
}
