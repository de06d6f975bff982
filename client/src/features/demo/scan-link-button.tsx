import { listDemoLinks, scanDemoLink } from "@shared/routes/demo.ts";
import { QrCode } from "lucide-react";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";

/** Simulates a phone linking the newest number that shows a QR or a pairing code. */
export function ScanLinkButton(): ReactNode {
  const linking = useRead(listDemoLinks, {}, { refetchInterval: 1000 }).data?.items.at(-1);
  const scan = useAction(scanDemoLink);
  if (!linking) return null;
  return (
    <Button
      icon={QrCode}
      busy={scan.isPending}
      className="bg-amber-200 text-ink hover:bg-amber-300"
      onClick={() => scan.mutate({ numberId: linking.id })}
    >
      امسح رمز الربط بجوال التجربة
    </Button>
  );
}
