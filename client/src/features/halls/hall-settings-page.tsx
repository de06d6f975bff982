import type { HallView } from "@shared/routes/accounts/fields.ts";
import { getHall, setPromoLine } from "@shared/routes/halls.ts";
import { CreditCard, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { useRead } from "@/api/hooks.ts";
import { DevelopersLink, LinkList } from "@/features/accounts/link-list.tsx";
import { PasswordCard } from "@/features/accounts/password-card.tsx";
import { PayButton } from "@/features/billing/pay-button.tsx";
import { SubscriptionCard } from "@/features/billing/subscription-card.tsx";
import { ContactButton } from "@/ui/contact-button.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { Loaded } from "@/ui/states.tsx";
import { HallLookCard } from "./hall-look-card.tsx";

const LINKS = [
  { href: "/hall/billing", label: "الاشتراك وسجل المدفوعات", icon: CreditCard },
  { href: "/privacy", label: "سياسة الخصوصية", icon: ShieldCheck },
];

export function HallSettingsPage(): ReactNode {
  return (
    <Page
      className="max-w-xl"
      title="الإعدادات"
      description="لتغيير اسم القاعة أو جوالها تواصل مع إدارة المنصة."
      actions={<ContactButton optional />}
    >
      <Loaded query={useRead(getHall, {})}>{(hall) => <PromoCard hall={hall} />}</Loaded>
      <HallLookCard />
      <SubscriptionCard>{({ price }) => price && <PayButton />}</SubscriptionCard>
      <PasswordCard />
      <LinkList links={LINKS} />
      <DevelopersLink href="/hall/settings/developers" />
    </Page>
  );
}

function PromoCard({ hall }: { hall: HallView }): ReactNode {
  const form = useRouteForm(setPromoLine, {
    defaultValues: { promoLine: hall.promoLine },
    success: "حفظنا السطر الترويجي",
  });
  return (
    <Card title="عرّف بقاعتك" description="سطر واحد يراه المدعوون أسفل صفحات دعوات عملائك.">
      <Form form={form} submitLabel="حفظ السطر">
        <Field
          label="السطر الترويجي"
          hint="اتركه فارغًا إن لم ترد ظهوره."
          error={form.errorOf("promoLine")}
        >
          <Input placeholder={`${hall.venue} تتشرف بأفراحكم`} {...form.register("promoLine")} />
        </Field>
      </Form>
    </Card>
  );
}
