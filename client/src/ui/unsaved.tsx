import type { ReactNode } from "react";

/**
 * Marks the page or dialog around it as holding edits that are not saved, so that leaving asks
 * first. `Form` renders it; an editor that is not a `Form` must do so itself.
 */
export function Unsaved({ when }: { when: boolean }): ReactNode {
  return when && <span hidden data-unsaved />;
}

export function hasUnsaved(scope: ParentNode | null = document): boolean {
  return Boolean(scope?.querySelector("[data-unsaved]"));
}
