import { hashOf } from "@shared/message/variation.ts";
import { getDesignPreview } from "@shared/routes/cards.ts";
import type { Args } from "@shared/routes/route.ts";
import { urlOf } from "@/api/call.ts";
import { useScope, useScopedEvent } from "@/features/sections/use-sections.ts";

export type DesignChoice = Omit<Args<typeof getDesignPreview>, "eventId" | "sectionId">;

/** A design's picture. Its address changes with the event, or an open tab would keep the old one. */
export function useDesignUrl(): (choice: DesignChoice) => string {
  const scope = useScope();
  const version = hashOf(JSON.stringify(useScopedEvent()));
  return (choice) => `${urlOf(getDesignPreview, { ...scope, ...choice })}&v=${version}`;
}
