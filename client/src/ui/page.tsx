import { ArrowRight } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { site } from "@/api/site.ts";
import { ButtonLink } from "./button.tsx";
import { cn } from "./cn.ts";

interface Headed {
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
}: Headed & { title: string; back?: string }): ReactNode {
  useEffect(() => {
    document.title = `${title} · ${site.brand}`;
  }, [title]);
  return (
    <div className={cn("grid grid-cols-1 gap-5", className)}>
      <header className="flex flex-wrap items-center gap-x-2 gap-y-3 print:hidden">
        {back && (
          <ButtonLink
            href={back}
            variant="ghost"
            icon={ArrowRight}
            aria-label="رجوع"
            className="-ms-2 size-11 self-start px-0"
          />
        )}
        <div className="min-w-40 flex-1">
          <h1 className="font-semibold text-2xl leading-[2.75rem]">{title}</h1>
          {description && <p className="text-[15px] text-muted">{description}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export function Card({ title, description, actions, className, children }: Headed): ReactNode {
  return (
    <section
      className={cn(
        "grid min-w-0 grid-cols-1 content-start gap-4 rounded-3xl border border-line bg-white p-5 shadow-card",
        className,
      )}
    >
      {title && (
        <header className="flex flex-wrap items-center gap-3">
          <div className="min-w-36 flex-1">
            <h2 className="font-semibold text-lg">{title}</h2>
            {description && <p className="text-muted text-sm">{description}</p>}
          </div>
          {actions}
        </header>
      )}
      {children}
    </section>
  );
}

/** A list with a rule between its items, each an `<li>`. */
export function Rows({ className, children }: Pick<Headed, "className" | "children">): ReactNode {
  return <ul className={cn("-my-3 divide-y divide-line *:py-3", className)}>{children}</ul>;
}
