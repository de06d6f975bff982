import { QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useEffect } from "react";
import { Route, Switch, useLocation } from "wouter";
import { queryClient } from "@/api/query-client.ts";
import { site } from "@/api/site.ts";
import { RedirectTo } from "@/features/accounts/redirect.tsx";
import { LeaveGuard } from "@/ui/leave-guard.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { RemedyButton } from "@/ui/refusal.tsx";
import { Shell } from "@/ui/shell.tsx";
import { Toaster } from "@/ui/toaster.tsx";
import { Boundary } from "./boundary.tsx";
import { screen } from "./screen.ts";

const SignInPage = screen("SignInPage", () => import("@/features/accounts/sign-in-page.tsx"));
const SignUpPage = screen("SignUpPage", () => import("@/features/accounts/sign-up-page.tsx"));
const PrivacyPage = screen("PrivacyPage", () => import("@/features/accounts/privacy-page.tsx"));
const HostArea = screen("HostArea", () => import("./host-area.tsx"));
const HallArea = screen("HallArea", () => import("./hall-area.tsx"));
const AdminArea = screen("AdminArea", () => import("./admin-area.tsx"));
const CoAdminArea = screen("CoAdminArea", () => import("./co-admin-area.tsx"));
const ConnectPage = screen("ConnectPage", () => import("@/features/numbers/connect-page.tsx"));
const ApiReferencePage = screen(
  "ApiReferencePage",
  () => import("@/features/integrations/api-reference-page.tsx"),
);
const DemoBanner = screen("DemoBanner", () => import("@/features/demo/demo-banner.tsx"));
const PayPage = screen("PayPage", () => import("@/features/demo/pay-page.tsx"));

export function App(): ReactNode {
  const [location] = useLocation();
  useEffect(() => {
    if (location) scrollTo(0, 0);
  }, [location]);

  return (
    <QueryClientProvider client={queryClient}>
      <LeaveGuard>
        <Boundary>
          {site.demo && <DemoBanner />}
          <Switch>
            {/* The server renders the front page. */}
            <Route path="/">
              <RedirectTo path="/" />
            </Route>
            <Route path="/login" component={SignInPage} />
            <Route path="/signup" component={SignUpPage} />
            <Route path="/privacy" component={PrivacyPage} />
            <Route path="/dashboard/*?" component={HostArea} />
            <Route path="/hall/*?" component={HallArea} />
            <Route path="/admin/*?" component={AdminArea} />
            <Route path="/co-admin/*?" component={CoAdminArea} />
            <Route path="/connect" component={ConnectPage} />
            <Route path="/developers" component={ApiReferencePage} />
            {site.demo && <Route path="/demo/pay" component={PayPage} />}
            <Route>
              <Shell home="/">
                <NotFound />
              </Shell>
            </Route>
          </Switch>
        </Boundary>
      </LeaveGuard>
      <Toaster remedy={RemedyButton} />
    </QueryClientProvider>
  );
}
