import { type ReactNode, useEffect } from "react";
import { Loading } from "@/ui/states.tsx";

/** The scanner is a page of its own (`scanner.html`), which the server gives for this address. */
export function ScannerPage(): ReactNode {
  useEffect(() => location.reload(), []);
  return <Loading />;
}
