import { formatNumber } from "@shared/basics/plural.ts";
import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";

/** The lines that were taken for titles, totals or a chat's notices. */
export function SkippedLines({ skipped, skippedCount }: ImportPreview): ReactNode {
  if (skippedCount === 0) return null;
  return (
    <details className="group -mb-2 border-line border-t pt-2">
      <summary className="flex min-h-11 items-center justify-between font-semibold text-[15px] text-brand-deep">
        سطور لم نعدّها مدعوين ({formatNumber(skippedCount)})
        <ChevronDown aria-hidden size={18} className="group-open:rotate-180" />
      </summary>
      <ul className="grid grid-cols-1 gap-1 py-2 text-sm">
        {[...skipped.entries()].map(([at, { row, text }]) => (
          <li key={at} className="flex gap-3">
            <span className="shrink-0 text-muted">الصف {row}</span>
            <bdi className="min-w-0 break-words">{text}</bdi>
          </li>
        ))}
      </ul>
    </details>
  );
}
