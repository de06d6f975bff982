import { formatNumber } from "@shared/basics/plural.ts";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { cn } from "./cn.ts";
import { TONES, type Tone } from "./tone.ts";

const FILLS: Record<Tone, string> = {
  neutral: "bg-edge",
  brand: "bg-brand",
  good: "bg-emerald-500",
  caution: "bg-amber-400",
  warning: "bg-orange-500",
  danger: "bg-rose-500",
};

interface Figure {
  label: string;
  value: number;
  tone?: Tone;
}

export function Stat({
  label,
  value,
  icon: Icon,
  tone = "brand",
}: Omit<Figure, "value"> & { value: number | string; icon: LucideIcon }): ReactNode {
  return (
    <div className="flex min-w-0 items-center gap-3 rounded-2xl border border-line bg-white p-3">
      <span className={cn("grid size-10 shrink-0 place-items-center rounded-xl", TONES[tone])}>
        <Icon aria-hidden size={20} />
      </span>
      <dl className="flex min-w-0 flex-col-reverse">
        <dt className="text-[13px] text-muted leading-tight">{label}</dt>
        <dd className="font-semibold text-xl tabular-nums leading-snug">
          {typeof value === "number" ? formatNumber(value) : value}
        </dd>
      </dl>
    </div>
  );
}

export function Progress({
  label,
  value,
  max,
  tone = "brand",
}: Figure & { max: number }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={max}
      className="h-2.5 overflow-hidden rounded-full bg-line"
    >
      <div
        className={cn("h-full rounded-full transition-[width]", FILLS[tone])}
        style={{ width: `${max > 0 ? Math.min(100, (100 * value) / max) : 0}%` }}
      />
    </div>
  );
}

/** The parts of a whole as one bar. It needs their numbers in words beside it. */
export function PartsBar({ parts }: { parts: Figure[] }): ReactNode {
  return (
    <div aria-hidden className="flex h-3 gap-0.5 overflow-hidden rounded-full bg-line">
      {parts.map(
        ({ label, value, tone = "brand" }) =>
          value > 0 && (
            <div key={label} className={cn("min-w-1.5", FILLS[tone])} style={{ flexGrow: value }} />
          ),
      )}
    </div>
  );
}

/** The bar with a legend that gives each number. */
export function Breakdown({ parts }: { parts: Figure[] }): ReactNode {
  return (
    <div className="grid gap-3">
      <PartsBar parts={parts} />
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {parts.map(({ label, value, tone = "brand" }) => (
          <li key={label} className="flex items-center gap-1.5 text-muted">
            <span className={cn("size-2.5 rounded-full", FILLS[tone])} />
            {label} <b className="text-ink">{formatNumber(value)}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Counts over time, as columns that run from right to left. */
export function Columns({ label, columns }: { label: string; columns: Figure[] }): ReactNode {
  const most = Math.max(1, ...columns.map(({ value }) => value));
  const spoken = columns.map((column) => `${column.label}: ${column.value}`).join("، ");
  return (
    <div role="img" aria-label={`${label}. ${spoken}`} className="grid gap-1.5 text-muted text-xs">
      <div className="relative flex h-36 items-end justify-around gap-1 border-line border-b pt-5">
        {columns.every(({ value }) => value === 0) && (
          <p className="absolute self-center text-sm">لا شيء بعد</p>
        )}
        {columns.map(({ label, value, tone = "brand" }) => (
          <div
            key={label}
            title={`${label}: ${formatNumber(value)}`}
            className={cn(
              "relative flex min-h-0.5 max-w-12 flex-1 justify-center rounded-t-md",
              FILLS[value ? tone : "neutral"],
            )}
            style={{ height: `${(100 * value) / most}%` }}
          >
            {value > 0 && (columns.length <= 12 || value === most) && (
              <span className="absolute -top-5">{formatNumber(value)}</span>
            )}
          </div>
        ))}
      </div>
      <div className={cn("flex", columns.length > 3 ? "justify-between" : "justify-around")}>
        {(columns.length > 3 ? [columns[0], columns.at(-1)] : columns).map((column) => (
          <span key={column?.label}>{column?.label}</span>
        ))}
      </div>
    </div>
  );
}
