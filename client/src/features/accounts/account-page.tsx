import { LayoutDashboard, ShieldCheck, Smartphone } from "lucide-react";
import type { ReactNode } from "react";
import { useMe } from "@/api/use-me.ts";
import { PurchasesCard } from "@/features/storefront/purchases-card.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { HOSTS_GUIDE } from "@/ui/guide-link.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Page } from "@/ui/page.tsx";
import { DevelopersLink, LinkList } from "./link-list.tsx";
import { MyDataCard } from "./my-data-card.tsx";
import { QuotaCard } from "./quota-card.tsx";
import { SignOutButton } from "./sign-out-button.tsx";

const LINKS = [
  { href: "/dashboard/numbers", label: "أرقام واتساب", icon: Smartphone },
  HOSTS_GUIDE,
  { href: "/privacy", label: "سياسة الخصوصية", icon: ShieldCheck },
];
const ADMIN_PANEL = { href: "/admin", label: "لوحة الإدارة", icon: LayoutDashboard };

export function AccountPage(): ReactNode {
  const me = useMe();
  const topUp = me.lockedVenue ? ` لزيادة الرصيد تواصل مع ${me.lockedVenue}.` : "";
  return (
    <Page
      title="الإعدادات"
      back="/dashboard"
      description={
        <span className="flex flex-wrap gap-x-3">
          {me.name} <Ltr>{me.phone}</Ltr>
        </span>
      }
    >
      {!me.onlyCohosts && (
        <QuotaCard
          title="الرصيد"
          description={`كل دعوة تُحسب برسالة واحدة. التذكير والشكر وبطاقات الدخول لا تُحسب.${topUp}`}
          usedLabel="المستخدم"
          balance={me}
        />
      )}
      <PurchasesCard />
      {me.role !== "admin" && <ContactButton />}
      <LinkList links={me.role === "admin" ? [ADMIN_PANEL, ...LINKS] : LINKS} />
      <MyDataCard />
      <SignOutButton variant="outline" />
      <DevelopersLink href="/dashboard/settings/developers" />
    </Page>
  );
}
