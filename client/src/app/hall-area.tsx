import { CreditCard, House, Settings, Users } from "lucide-react";
import type { ReactNode } from "react";
import { Redirect, Route, Switch } from "wouter";
import { useMe } from "@/api/use-me.ts";
import { RequireRole } from "@/features/accounts/require-role.tsx";
import { SignOutButton } from "@/features/accounts/sign-out-button.tsx";
import { ClientsPage } from "@/features/halls/clients-page.tsx";
import { HallHomePage } from "@/features/halls/hall-home-page.tsx";
import { HallSettingsPage } from "@/features/halls/hall-settings-page.tsx";
import { PurchaseOutcomeBanner } from "@/features/storefront/purchase-outcome.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Boundary } from "./boundary.tsx";
import { screen } from "./screen.ts";

const HallBillingPage = screen(
  "HallBillingPage",
  () => import("@/features/billing/hall-billing-page.tsx"),
);
const ReceiptPage = screen("ReceiptPage", () => import("@/features/storefront/receipt-page.tsx"));
const DevelopersPage = screen(
  "DevelopersPage",
  () => import("@/features/integrations/developers-page.tsx"),
);

const DESTINATIONS = [
  { href: "/hall", label: "الرئيسية", icon: House },
  { href: "/hall/clients", label: "العملاء", icon: Users },
  { href: "/hall/billing", label: "الاشتراك", icon: CreditCard },
  { href: "/hall/settings", label: "الإعدادات", icon: Settings },
];

export function HallArea(): ReactNode {
  return (
    <RequireRole roles={["hall"]}>
      <HallScreens />
    </RequireRole>
  );
}

/** A hall suspended for non-payment has its billing page and nothing else. */
function HallScreens(): ReactNode {
  const unpaid = useMe().hold === "unpaid";
  return (
    <Shell home="/hall" destinations={unpaid ? [] : DESTINATIONS} tools={<SignOutButton />}>
      {!unpaid && <PurchaseOutcomeBanner />}
      <Boundary>
        <Switch>
          <Route path="/hall/billing/*?" component={HallBillingPage} />
          {unpaid && <Redirect to="/hall/billing" replace />}
          <Route path="/hall" component={HallHomePage} />
          <Route path="/hall/clients" component={ClientsPage} />
          <Route path="/hall/settings" component={HallSettingsPage} />
          <Route path="/hall/settings/developers" component={DevelopersPage} />
          <Route path="/hall/receipts/:invoiceId" component={ReceiptPage} />
          <Route component={NotFound} />
        </Switch>
      </Boundary>
    </Shell>
  );
}
