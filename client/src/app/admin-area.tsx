import {
  BadgeCheck,
  Building2,
  CalendarHeart,
  ChartColumn,
  Clock,
  Coins,
  CreditCard,
  FileText,
  Gauge,
  MessageSquareText,
  Package,
  ShieldCheck,
  ShoppingBag,
  Smartphone,
  TrendingUp,
  UserPlus,
  UserRoundCog,
  Users,
  UsersRound,
} from "lucide-react";
import type { ComponentType, ReactNode } from "react";
import { Route, Switch } from "wouter";
import { RequireRole } from "@/features/accounts/require-role.tsx";
import { SignOutButton } from "@/features/accounts/sign-out-button.tsx";
import { AdminHomePage } from "@/features/admin/admin-home-page.tsx";
import { NotFound } from "@/ui/not-found.tsx";
import { type Destination, Shell } from "@/ui/shell.tsx";
import { Boundary } from "./boundary.tsx";
import { screen } from "./screen.ts";

const SECTIONS: (Destination & { page: ComponentType<object> })[] = [
  {
    href: "/admin/hosts",
    label: "الداعون",
    icon: Users,
    page: screen("HostsPage", () => import("@/features/admin/hosts-page.tsx")),
  },
  {
    href: "/admin/halls",
    label: "القاعات",
    icon: Building2,
    page: screen("HallsPage", () => import("@/features/admin/halls-page.tsx")),
  },
  {
    href: "/admin/sales",
    label: "الإيرادات",
    group: "المبيعات",
    icon: TrendingUp,
    page: screen("SalesPage", () => import("@/features/storefront/admin/sales-page.tsx")),
  },
  {
    href: "/admin/packages",
    label: "الباقات والمشتريات",
    group: "المبيعات",
    icon: Package,
    page: screen("PackagesPage", () => import("@/features/storefront/admin/packages-page.tsx")),
  },
  {
    href: "/admin/sign-up",
    label: "التسجيل والدعم",
    group: "المبيعات",
    icon: UserPlus,
    page: screen("SignUpSettingsPage", () => import("@/features/admin/sign-up-page.tsx")),
  },
  {
    href: "/admin/shop",
    label: "المتجر",
    group: "المبيعات",
    icon: ShoppingBag,
    page: screen("ShopPage", () => import("@/features/billing/shop-page.tsx")),
  },
  {
    href: "/admin/payments",
    label: "الدفع والاشتراكات",
    group: "المبيعات",
    icon: CreditCard,
    page: screen("GatewayPage", () => import("@/features/billing/gateway-page.tsx")),
  },
  {
    href: "/admin/numbers",
    label: "أرقام المنصة",
    group: "الإرسال",
    icon: Smartphone,
    page: screen("SystemNumbersPage", () => import("@/features/numbers/system-numbers-page.tsx")),
  },
  {
    href: "/admin/channels",
    label: "القنوات والتكلفة",
    group: "الإرسال",
    icon: Coins,
    page: screen("ChannelsPage", () => import("@/features/numbers/channels/channels-page.tsx")),
  },
  {
    href: "/admin/limits",
    label: "حدود الإرسال",
    group: "الإرسال",
    icon: Gauge,
    page: screen("SendingLimitsPage", () => import("@/features/numbers/sending-limits-page.tsx")),
  },
  {
    href: "/admin/cloud",
    label: "واتساب الرسمي",
    group: "الإرسال",
    icon: BadgeCheck,
    page: screen("CloudPage", () => import("@/features/official/cloud-page.tsx")),
  },
  {
    href: "/admin/sms",
    label: "الرسائل النصية",
    group: "الإرسال",
    icon: MessageSquareText,
    page: screen("SmsPage", () => import("@/features/sms/sms-page.tsx")),
  },
  {
    href: "/admin/jobs",
    label: "المهام التلقائية",
    group: "المنصة",
    icon: Clock,
    page: screen("JobsPage", () => import("@/features/operations/jobs-page.tsx")),
  },
  {
    href: "/admin/staff",
    label: "فريق الإدارة",
    group: "المنصة",
    icon: UsersRound,
    page: screen("StaffPage", () => import("@/features/admin/staff-page.tsx")),
  },
  {
    href: "/admin/security",
    label: "الأمان والسجل",
    group: "المنصة",
    icon: ShieldCheck,
    page: screen("SecurityPage", () => import("@/features/admin/security-page.tsx")),
  },
  {
    href: "/admin/policy",
    label: "سياسة الخصوصية",
    group: "المنصة",
    icon: FileText,
    page: screen("PolicyPage", () => import("@/features/admin/policy-page.tsx")),
  },
  {
    href: "/admin/account",
    label: "حسابي",
    group: "ما يخصّني",
    icon: UserRoundCog,
    page: screen("OwnAccountPage", () => import("@/features/admin/own-account-page.tsx")),
  },
];

const DESTINATIONS: Destination[] = [
  { href: "/admin", label: "لوحة الإدارة", icon: ChartColumn },
  ...SECTIONS,
  { href: "/dashboard", label: "مناسباتي", group: "ما يخصّني", icon: CalendarHeart },
];

export function AdminArea(): ReactNode {
  return (
    <RequireRole roles={["admin"]}>
      <Shell home="/admin" destinations={DESTINATIONS} tools={<SignOutButton />}>
        <Boundary>
          <Switch>
            <Route path="/admin" component={AdminHomePage} />
            {SECTIONS.map(({ href, page }) => (
              <Route key={href} path={`${href}/*?`} component={page} />
            ))}
            <Route component={NotFound} />
          </Switch>
        </Boundary>
      </Shell>
    </RequireRole>
  );
}
