import { ArrowRight } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { site } from "@/api/site.ts";
import { ButtonLink } from "./button.tsx";
import { cn } from "./cn.ts";

interface SectionProps {
  title?: string;
  description?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

/** A screen: its heading, then its parts with even space between them. */
export function Page({
  title,
  description,
  actions,
  back,
  className,
  children,
}: SectionProps & { title: string; back?: string }): ReactNode {
  useEffect(() => {
    document.title = `${title} | ${site.brand}`;
  }, [title]);
  return (
    <div className={cn("grid grid-cols-1 gap-5", className)}>
      <header className="flex flex-wrap items-center gap-x-2 gap-y-1 print:hidden">
        {back && (
          <ButtonLink
            href={back}
            variant="ghost"
            icon={ArrowRight}
            aria-label="رجوع"
            className="-ms-2 size-11 px-0"
          />
        )}
        <h1 className="max-w-[calc(100%-3rem)] grow py-1.5 font-semibold text-2xl">{title}</h1>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
        {description && <p className="w-full text-[15px] text-muted">{description}</p>}
      </header>
      {children}
    </div>
  );
}

export function Card({
  title,
  description,
  actions,
  className,
  children,
}: SectionProps): ReactNode {
  return (
    <section
      className={cn(
        "grid min-w-0 grid-cols-1 content-start gap-4 rounded-3xl border border-line bg-white p-5 shadow-card",
        className,
      )}
    >
      {title && (
        <header className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <h2 className="min-w-0 grow font-semibold text-lg">{title}</h2>
          {actions}
          {description && <p className="w-full text-muted text-sm">{description}</p>}
        </header>
      )}
      {children}
    </section>
  );
}

/** A list with a rule between its items, each an `<li>`. */
export function Rows({
  className,
  children,
}: Pick<SectionProps, "className" | "children">): ReactNode {
  return (
    <ul className={cn("-my-3 divide-y divide-line *:py-3 empty:hidden", className)}>{children}</ul>
  );
}
