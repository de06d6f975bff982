import type { ReactNode } from "react";

export function ScannerPage(): ReactNode {
  return null;
}
