import { PenLine } from "lucide-react";
import type { ReactNode } from "react";
import { useSearch } from "wouter";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { ButtonLink } from "@/ui/button.tsx";

/** Leads to the words of the section in the address. */
export function WordsLink({ variant }: { variant?: "soft" }): ReactNode {
  const search = useSearch();
  const href = `${eventPath(useEvent(), "card")}/words${search && `?${search}`}`;
  return (
    <ButtonLink href={href} variant={variant} icon={PenLine}>
      كلمات الدعوة
    </ButtonLink>
  );
}
