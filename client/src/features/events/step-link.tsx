import { ChevronLeft } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { type EventSection, eventPath, useEvent } from "./use-event.ts";

export interface Step {
  section: EventSection;
  title: string;
  hint: string;
}

interface StepLinkProps {
  step: Step;
  isCurrent?: boolean;
  /** Its number or its icon. */
  children: ReactNode;
}

export function StepLink({ step, isCurrent, children }: StepLinkProps): ReactNode {
  return (
    <li>
      <Link
        href={eventPath(useEvent(), step.section)}
        aria-current={isCurrent ? "step" : undefined}
        className="flex h-full items-center gap-3 rounded-2xl p-2.5 hover:bg-paper aria-[current]:bg-brand-soft"
      >
        {children}
        <span className="min-w-0 flex-1">
          <span className="block font-semibold">{step.title}</span>
          <span className="block text-muted text-sm">{step.hint}</span>
        </span>
        <ChevronLeft aria-hidden size={18} className="text-muted" />
      </Link>
    </li>
  );
}
