import { Ellipsis, type LucideIcon } from "lucide-react";
import { Fragment, type ReactNode, useRef, useState } from "react";
import { Link, useLocation } from "wouter";
import { Button } from "./button.tsx";
import { cn } from "./cn.ts";
import { Dialog } from "./dialog.tsx";
import { Logo } from "./logo.tsx";

export interface Destination {
  href: string;
  label: string;
  icon: LucideIcon;
  /** The heading under which a long menu lists it. */
  group?: string;
  /** A page that the server renders, rather than a screen of this app. */
  external?: boolean;
}

interface ShellProps {
  home: string;
  /** A side bar on a wide screen. A phone shows four at the bottom and the rest behind "more". */
  destinations?: Destination[];
  /** Shown at the far end of the top bar. */
  tools?: ReactNode;
  children: ReactNode;
}

const TABS = 4;
/** A menu with more rows than a phone shows at once takes two columns. */
const ROWS_IN_VIEW = 12;
const TAB =
  "flex min-h-15 flex-1 flex-col items-center justify-center gap-0.5 font-semibold text-muted text-xs -outline-offset-2 aria-[current=page]:text-brand";
const ROW =
  "flex min-h-11 items-center gap-3 rounded-xl px-3 font-semibold text-[15px] -outline-offset-2 text-muted hover:bg-line/50 aria-[current=page]:bg-brand-soft aria-[current=page]:text-brand-deep";

export function Shell({ home, destinations = [], tools, children }: ShellProps): ReactNode {
  const [location] = useLocation();
  const [showingMore, setShowingMore] = useState(false);
  const main = useRef<HTMLElement>(null);
  const [current] = destinations
    .filter(({ href }) => location.startsWith(href))
    .sort((a, b) => b.href.length - a.href.length);
  const tabs = destinations.length > TABS + 1 ? destinations.slice(0, TABS) : destinations;
  const rest = destinations.slice(tabs.length);

  const link = (destination: Destination, className: string): ReactNode => {
    const { href, label, icon: Icon, external } = destination;
    const Anchor = external ? "a" : Link;
    return (
      <Anchor
        key={href}
        href={href}
        className={className}
        aria-current={href === current?.href ? "page" : undefined}
        onClick={() => setShowingMore(false)}
      >
        <Icon aria-hidden size={21} />
        {label}
      </Anchor>
    );
  };
  const rows = (items: Destination[]): ReactNode =>
    items.map((item, index) => (
      <Fragment key={item.href}>
        {item.group && item.group !== items[index - 1]?.group && (
          <p className="col-span-full px-3 pt-3 text-muted text-xs first:pt-0">{item.group}</p>
        )}
        {link(item, ROW)}
      </Fragment>
    ));

  return (
    <>
      <header className="border-line border-b bg-white print:hidden">
        <div className="mx-auto flex h-16 max-w-6xl items-center justify-between gap-2 px-4">
          {tabs.length > 0 && (
            <Button className="not-focus:sr-only absolute" onClick={() => main.current?.focus()}>
              تخطَّ إلى المحتوى
            </Button>
          )}
          <Link href={home} className="flex min-h-11 items-center text-brand-night">
            <Logo />
          </Link>
          <div className="flex items-center gap-1">{tools}</div>
        </div>
      </header>
      <div className="mx-auto flex max-w-6xl items-start gap-8 px-4 pt-5 pb-28 lg:pt-8 print:p-0">
        {tabs.length > 0 && (
          <nav
            aria-label="الأقسام"
            className="sticky top-6 hidden max-h-[calc(100dvh-3rem)] w-56 shrink-0 gap-0.5 overflow-y-auto lg:grid print:hidden"
          >
            {rows(destinations)}
          </nav>
        )}
        <main
          ref={main}
          tabIndex={-1}
          className={cn("mx-auto min-w-0 flex-1 outline-none", tabs.length === 0 && "max-w-3xl")}
        >
          {children}
        </main>
      </div>
      {tabs.length > 0 && (
        <nav
          aria-label="الأقسام"
          className="fixed inset-x-0 bottom-0 z-20 flex border-line border-t bg-white pb-[env(safe-area-inset-bottom)] lg:hidden print:hidden"
        >
          {tabs.map((tab) => link(tab, TAB))}
          {rest.length > 0 && (
            <button
              type="button"
              className={cn(TAB, current && rest.includes(current) && "text-brand")}
              onClick={() => setShowingMore(true)}
            >
              <Ellipsis aria-hidden size={21} />
              المزيد
            </button>
          )}
        </nav>
      )}
      {showingMore && (
        <Dialog title="المزيد" onClose={() => setShowingMore(false)}>
          <div className={cn("grid gap-0.5", rest.length > ROWS_IN_VIEW && "-mx-2 grid-cols-2")}>
            {rows(rest)}
          </div>
        </Dialog>
      )}
    </>
  );
}
