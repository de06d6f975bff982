import type { Language } from "@shared/basics/domain.ts";
import {
  ANSWER_BUTTONS,
  CLOUD_TEMPLATES,
  type TemplateKey,
} from "@shared/messaging/cloud-templates.ts";
import {
  type CloudNumber,
  type CloudTemplateView,
  nameCloudTemplate,
} from "@shared/routes/official.ts";
import { type ReactNode, useState } from "react";
import { Segmented } from "@/ui/choice.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/field.tsx";
import { Form, useRouteForm } from "@/ui/form.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Notice } from "@/ui/notice.tsx";
import { WhatsAppBubble, WhatsAppChat } from "@/ui/whatsapp-bubble.tsx";
import { inArabic, LANGUAGE_NAMES, statusWords } from "./template-words.ts";

const WHATSAPP_MANAGER = "https://business.facebook.com/wa/manage/message-templates/";

interface TemplateProps {
  number: CloudNumber;
  template: TemplateKey;
  onClose(): void;
}

export function TemplateDialog({ number, template, onClose }: TemplateProps): ReactNode {
  const { label, asks } = CLOUD_TEMPLATES[template];
  const [language, setLanguage] = useState<Language>("ar");
  const view = number.templates.find(
    (one) => one.template === template && one.language === language,
  );
  const form = useRouteForm(nameCloudTemplate, {
    defaultValues: { template, name: number.templateNames[template] },
    success: "حفظنا اسم القالب",
    onSuccess: onClose,
  });
  if (!view) return null;
  return (
    <Dialog title={label} description={<Ltr>{view.name}</Ltr>} onClose={onClose}>
      <Segmented
        label="لغة القالب"
        value={language}
        options={LANGUAGE_NAMES}
        onChange={setLanguage}
      />
      <Status view={view} />
      <WhatsAppChat>
        <WhatsAppBubble text={view.text} buttons={asks ? ANSWER_BUTTONS[language] : []} />
      </WhatsAppChat>
      <details open={!number.setUp}>
        <summary className="cursor-pointer py-3 text-muted text-sm">
          اعتمدته Meta سابقًا باسم آخر؟
        </summary>
        <Form form={form} submitLabel="حفظ الاسم">
          <Field
            label="اسمه لدى Meta"
            hint="للقالب الذي قُدّم يدويًا فقط."
            error={form.errorOf("name")}
          >
            <Input dir="ltr" autoCapitalize="none" {...form.register("name")} />
          </Field>
        </Form>
      </details>
    </Dialog>
  );
}

function Status({ view }: { view: CloudTemplateView }): ReactNode {
  const { name, status, reason, category, quality, sentAs } = view;
  const { label, tone, advice } = statusWords(status);
  const manager = (
    <a
      className="py-3 font-semibold underline"
      href={WHATSAPP_MANAGER}
      target="_blank"
      rel="noreferrer"
    >
      افتح مدير واتساب
    </a>
  );
  return (
    <Notice tone={tone} title={label} action={(tone === "danger" || tone === "warning") && manager}>
      {reason && <p dir="auto">{inArabic(reason)}</p>}
      {category && <p>الفئة: {inArabic(category)}.</p>}
      {category === "MARKETING" && <p>هذه الفئة أغلى، ولا تصل إلى الجوالات الأمريكية.</p>}
      {quality && <p>الجودة: {inArabic(quality)}.</p>}
      {!sentAs && <p>لا تُرسل رسائله من هذا الرقم حتى تسمح به Meta.</p>}
      {sentAs && sentAs !== name && (
        <p>
          تُرسل رسائله الآن بالقالب السابق <Ltr>{sentAs}</Ltr>.
        </p>
      )}
      {advice && <p>{advice}</p>}
    </Notice>
  );
}
