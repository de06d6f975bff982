import { House, UserRoundCog } from "lucide-react";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";
import { RequireRole } from "@/features/accounts/require-role.tsx";
import { SignOutButton } from "@/features/accounts/sign-out-button.tsx";
import { CoAdminPage } from "@/features/admin/co-admin-page.tsx";
import { OwnAccountPage } from "@/features/admin/own-account-page.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { Shell } from "@/ui/shell.tsx";

const DESTINATIONS = [
  { href: "/co-admin", label: "لوحة المساعد", icon: House },
  { href: "/co-admin/account", label: "حسابي", icon: UserRoundCog },
];

export function CoAdminArea(): ReactNode {
  return (
    <RequireRole roles={["coadmin"]}>
      <Shell home="/co-admin" destinations={DESTINATIONS} tools={<SignOutButton />}>
        <Switch>
          <Route path="/co-admin" component={CoAdminPage} />
          <Route path="/co-admin/account" component={OwnAccountPage} />
          <Route component={NotFound} />
        </Switch>
      </Shell>
    </RequireRole>
  );
}
