import type { ReactNode } from "react";

export function ApiReferencePage(): ReactNode {
  return null;
}
