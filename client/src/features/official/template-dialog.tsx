import type { Language } from "@shared/basics/domain.ts";
import {
  ANSWER_BUTTONS,
  CLOUD_TEMPLATES,
  numberValues,
  type TemplateKey,
} from "@shared/messaging/cloud-templates.ts";
import { nameCloudTemplate } from "@shared/routes/official.ts";
import { Copy } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Segmented } from "@/ui/choice.tsx";
import { copyText } from "@/ui/copy.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";

const CATEGORIES = {
  marketing: "الفئة: تسويق.",
  utility: "الفئة: أداة مساعدة.",
  authentication: "الفئة: مصادقة، مع زر نسخ الرمز. تكتب Meta نصّه بنفسها.",
};
const HEADERS = { image: "الترويسة: صورة.", video: "الترويسة: فيديو." };

interface TemplateProps {
  template: TemplateKey;
  name: string;
  onClose(): void;
}

export function TemplateDialog({ template, name, onClose }: TemplateProps): ReactNode {
  const { label, category, header, asks } = CLOUD_TEMPLATES[template];
  const [language, setLanguage] = useState<Language>("ar");
  const body = numberValues(CLOUD_TEMPLATES[template].body[language]);
  const form = useRouteForm(nameCloudTemplate, {
    defaultValues: { template, name },
    success: "حفظنا اسم القالب",
    onSuccess: onClose,
  });
  const facts = [
    CATEGORIES[category],
    header && HEADERS[header],
    asks && "زرّان للرد السريع، بهذا الترتيب.",
  ];
  return (
    <Dialog title={label} description={facts.filter(Boolean).join(" ")} onClose={onClose}>
      <Segmented
        label="لغة القالب"
        value={language}
        options={{ ar: "العربية", en: "الإنجليزية" }}
        onChange={setLanguage}
      />
      <WhatsAppChat>
        <WhatsAppBubble text={body} buttons={asks ? ANSWER_BUTTONS[language] : []} />
      </WhatsAppChat>
      <Button variant="soft" icon={Copy} onClick={() => copyText(body)}>
        نسخ النص
      </Button>
      <Form form={form} submitLabel="حفظ الاسم">
        <Field label="اسمه لدى Meta" error={form.errorOf("name")}>
          <Input dir="ltr" autoCapitalize="none" {...form.register("name")} />
        </Field>
      </Form>
    </Dialog>
  );
}
