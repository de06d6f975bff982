import { CURRENCIES, GATEWAY_COUNTRIES, type GatewayCountry } from "@shared/business/billing.ts";
import { type getGateway, setGateway, testGateway } from "@shared/routes/billing/gateway.ts";
import type { Output } from "@shared/routes/route.ts";
import { PlugZap } from "lucide-react";
import type { ReactNode } from "react";
import { useAction } from "@/api/hooks.ts";
import { Button } from "@/ui/button.tsx";
import { Switch } from "@/ui/choice.tsx";
import { CopyableField } from "@/ui/copy.tsx";
import { Field, Input, PasswordInput, Select } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";

const COUNTRIES: Record<GatewayCountry, string> = {
  SAU: "السعودية",
  KWT: "الكويت",
  ARE: "الإمارات",
  QAT: "قطر",
  BHR: "البحرين",
  OMN: "عُمان",
  JOR: "الأردن",
  EGY: "مصر",
};
const STORED = "محفوظ. اتركه فارغًا ليبقى كما هو.";
const currencyNames = new Intl.DisplayNames("ar", { type: "currency" });

export function GatewayForm({ settings }: { settings: Output<typeof getGateway> }): ReactNode {
  const test = useAction(testGateway, { quiet: true });
  const form = useRouteForm(setGateway, {
    defaultValues: {
      country: settings.country,
      live: settings.live,
      amount: settings.amount || "",
      token: "",
      webhookSecret: "",
    },
    success: "حفظنا الإعدادات",
    onSuccess(): void {
      test.reset();
      form.resetField("token");
      form.resetField("webhookSecret");
    },
  });
  return (
    <Card title="إعدادات ماي فاتورة">
      <Form form={form} submitLabel="حفظ الإعدادات">
        <div className="grid grid-cols-2 gap-4">
          <Field label="الدولة">
            <Select {...form.register("country")}>
              {GATEWAY_COUNTRIES.map((country) => (
                <option key={country} value={country}>
                  {COUNTRIES[country]}
                </option>
              ))}
            </Select>
          </Field>
          <Field
            label="المبلغ الشهري"
            hint={`${currencyNames.of(CURRENCIES[form.watch("country")])}، للقاعات. اختياري.`}
            error={form.errorOf("amount")}
          >
            <Input inputMode="decimal" {...form.register("amount")} />
          </Field>
        </div>
        <Field
          label="مفتاح API"
          hint={settings.hasToken ? STORED : "تنشئه من إعدادات التكامل في بوابة ماي فاتورة."}
          error={form.errorOf("token")}
        >
          <PasswordInput autoComplete="new-password" {...form.register("token")} />
        </Field>
        <Field
          label="سر الإشعارات"
          hint={
            settings.hasWebhookSecret
              ? STORED
              : "تعطيك إياه البوابة حين تضيف الرابط التالي في إعدادات الإشعارات."
          }
          error={form.errorOf("webhookSecret")}
        >
          <PasswordInput autoComplete="new-password" {...form.register("webhookSecret")} />
        </Field>
        <CopyableField label="رابط الإشعارات" text={settings.webhookUrl} />
        <Switch
          label="دفع حقيقي"
          hint="إن أطفأته ذهبت المدفوعات إلى بيئة التجربة، فتمدّد اشتراك القاعة مع ذلك، أما الباقات فتنتظر موافقتك."
          {...form.register("live")}
        />
      </Form>
      <Button
        variant="outline"
        icon={PlugZap}
        disabled={!settings.hasToken}
        busy={test.isPending}
        onClick={() => test.mutate({})}
      >
        اختبار الاتصال
      </Button>
      {test.data && (
        <Notice tone="good" title="الاتصال سليم">
          طرق الدفع: {test.data.methods.map(({ name }) => name).join("، ") || "لا توجد"}
        </Notice>
      )}
      {test.error && <Notice tone="danger">{test.error.message}</Notice>}
    </Card>
  );
}
