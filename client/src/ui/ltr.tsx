import type { ReactNode } from "react";

/** Keeps a phone, a code or a link reading left to right inside Arabic text. */
export function Ltr({
  className,
  children,
}: {
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <bdi dir="ltr" className={className}>
      {children}
    </bdi>
  );
}
