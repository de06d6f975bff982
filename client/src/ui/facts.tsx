import type { ReactNode } from "react";
import { cn } from "./cn.ts";

/**
 * Short facts side by side, one element each. Only space parts them, because a dot beside a number
 * reads as the Arabic zero.
 */
export function Facts({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <p className={cn("flex flex-wrap gap-x-4 text-muted text-sm *:min-w-0", className)}>
      {children}
    </p>
  );
}
