import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useRoute } from "wouter";
import { Badge } from "@/ui/badge.tsx";
import { PHASE_NAMES } from "./event-state.ts";
import { eventPath, useEvent } from "./use-event.ts";

/** Says which event a screen belongs to, and leads back to the others. */
export function EventBreadcrumb(): ReactNode {
  const event = useEvent();
  const [onOverview] = useRoute(eventPath(event));
  return (
    <nav
      aria-label="المناسبة الحالية"
      className="-mt-4 flex items-center gap-1.5 text-muted text-sm print:hidden"
    >
      <Link href="/dashboard" className="shrink-0 py-3 font-semibold text-brand-deep">
        مناسباتي
      </Link>
      <ChevronLeft aria-hidden size={15} />
      <Link
        href={eventPath(event)}
        dir="auto"
        aria-current={onOverview ? "page" : undefined}
        className="truncate py-3 hover:text-ink"
      >
        {event.title}
      </Link>
      {event.phase !== "upcoming" && !onOverview && (
        <span className="shrink-0">
          <Badge>{PHASE_NAMES[event.phase]}</Badge>
        </span>
      )}
    </nav>
  );
}
