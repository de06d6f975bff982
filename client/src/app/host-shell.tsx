import { UNLIMITED } from "@shared/basics/domain.ts";
import { formatNumber } from "@shared/basics/plural.ts";
import type { CohostView } from "@shared/routes/cohosts.ts";
import { Mail, Settings } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useMe } from "@/api/use-me.ts";
import { ReceivedOffers } from "@/features/halls/received-offers.tsx";
import { PurchaseOutcomeBanner } from "@/features/storefront/purchase-outcome.tsx";
import { Badge } from "@/ui/badge.tsx";
import { ButtonLink } from "@/ui/button.tsx";
import { type Destination, Shell } from "@/ui/shell.tsx";
import { Boundary } from "./boundary.tsx";

export function HostShell({
  destinations,
  cohost,
  children,
}: {
  /** Inside an event that they co-host, the allowance takes the place of the quota. */
  cohost?: CohostView | null;
  destinations?: Destination[];
  children: ReactNode;
}): ReactNode {
  const { messagesRemaining, onlyCohosts } = useMe();
  const left = cohost ? cohost.allowance - cohost.invitationsUsed : messagesRemaining;
  const balance = (
    <Badge tone={left === 0 ? "warning" : "brand"} icon={Mail}>
      {left === UNLIMITED
        ? "رصيد مفتوح"
        : `${cohost ? "بقي من حصتك" : "الرصيد"} ${formatNumber(left)}`}
    </Badge>
  );
  const tools = (
    <>
      {cohost && balance}
      {!cohost && !onlyCohosts && (
        <Link href="/dashboard/settings" className="flex min-h-11 items-center rounded-xl">
          {balance}
        </Link>
      )}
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
      <PurchaseOutcomeBanner />
      <ReceivedOffers />
      <Boundary>{children}</Boundary>
    </Shell>
  );
}
