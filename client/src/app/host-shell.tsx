import { UNLIMITED } from "@shared/basics/domain.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import { Mail, Settings } from "lucide-react";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { Badge } from "@/ui/badge.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { type Destination, Shell } from "@/ui/shell.tsx";
import { Boundary } from "./boundary.tsx";

export function HostShell({
  destinations,
  children,
}: {
  destinations?: Destination[];
  children: ReactNode;
}): ReactNode {
  const { messagesRemaining } = useMe();
  const tools = (
    <>
      <Badge tone={messagesRemaining === 0 ? "warning" : "brand"} icon={Mail}>
        {messagesRemaining === UNLIMITED
          ? "رصيد مفتوح"
          : `الرصيد ${formatNumber(messagesRemaining)}`}
      </Badge>
      <ButtonLink
        href="/dashboard/settings"
        variant="ghost"
        icon={Settings}
        aria-label="الإعدادات"
        className="-me-2 size-11 px-0"
      />
    </>
  );
  return (
    <Shell home="/dashboard" destinations={destinations} tools={tools}>
      <Boundary>{children}</Boundary>
    </Shell>
  );
}
