import type { ReactNode } from "react";
import { useEvent } from "./use-event.ts";

/** Leaves out, for a co-host, what the server would refuse them. */
export function HostOnly({ children }: { children: ReactNode }): ReactNode {
  return useEvent().cohost ? null : children;
}
