import { HOSTS } from "@shared/basics/domain.ts";
import type { ReactNode } from "react";
import { Route, Switch } from "wouter";
import { RequireRole } from "@/features/accounts/require-role.tsx";
import { EventsPage } from "@/features/events/events-page.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { EventArea } from "./event-area.tsx";
import { HostShell } from "./host-shell.tsx";
import { screen } from "./screen.ts";

const NewEventPage = screen("NewEventPage", () => import("@/features/events/new-event-page.tsx"));
const AccountPage = screen("AccountPage", () => import("@/features/accounts/account-page.tsx"));
const NumbersPage = screen("NumbersPage", () => import("@/features/numbers/numbers-page.tsx"));
const ReceiptPage = screen("ReceiptPage", () => import("@/features/storefront/receipt-page.tsx"));
const DevelopersPage = screen(
  "DevelopersPage",
  () => import("@/features/integrations/developers-page.tsx"),
);

export function HostArea(): ReactNode {
  return (
    <RequireRole roles={HOSTS}>
      <Switch>
        <Route path="/dashboard/events/:eventId/*?">
          {({ eventId }) => <EventArea key={eventId} eventId={eventId} />}
        </Route>
        <Route>
          <HostShell>
            <Switch>
              <Route path="/dashboard" component={EventsPage} />
              <Route path="/dashboard/new" component={NewEventPage} />
              <Route path="/dashboard/numbers" component={NumbersPage} />
              <Route path="/dashboard/settings" component={AccountPage} />
              <Route path="/dashboard/settings/developers" component={DevelopersPage} />
              <Route path="/dashboard/receipts/:invoiceId" component={ReceiptPage} />
              <Route component={NotFound} />
            </Switch>
          </HostShell>
        </Route>
      </Switch>
    </RequireRole>
  );
}
