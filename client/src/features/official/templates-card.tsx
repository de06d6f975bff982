import {
  CLOUD_TEMPLATES,
  TEMPLATE_KEYS,
  type TemplateKey,
} from "@shared/messaging/cloud-templates.ts";
import type { CloudNumber, CloudTemplateView } from "@shared/routes/official.ts";
import { ChevronLeft } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Badge } from "@/ui/badge.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { TemplateDialog } from "./template-dialog.tsx";
import { inArabic, LANGUAGE_NAMES, statusWords } from "./template-words.ts";

export function TemplatesCard({ number }: { number: CloudNumber }): ReactNode {
  const [open, setOpen] = useState<TemplateKey>();
  return (
    <Card title="القوالب" description="إن توقّف قالب انتظرت رسائله وحدها، وتُرسل حين يعود.">
      <Rows>
        {TEMPLATE_KEYS.map((key) => (
          <li key={key} className="py-0!">
            <button
              type="button"
              className="flex min-h-14 w-full items-center gap-3 py-3 text-start hover:text-brand-deep"
              onClick={() => setOpen(key)}
            >
              <span className="grid min-w-0 flex-1 grid-cols-1 items-center gap-x-4 gap-y-1.5 sm:grid-cols-2">
                <span className="font-semibold">{CLOUD_TEMPLATES[key].label}</span>
                <Statuses views={number.templates.filter(({ template }) => template === key)} />
              </span>
              <ChevronLeft aria-hidden size={18} className="text-muted" />
            </button>
          </li>
        ))}
      </Rows>
      {open && (
        <TemplateDialog number={number} template={open} onClose={() => setOpen(undefined)} />
      )}
    </Card>
  );
}

/** The languages share one badge while they agree. */
function Statuses({ views }: { views: CloudTemplateView[] }): ReactNode {
  const agree = new Set(views.map(({ status, category }) => `${status} ${category}`)).size === 1;
  return (
    <span className="flex flex-wrap gap-1.5">
      {views.slice(0, agree ? 1 : undefined).map(({ language, status, category }) => (
        <Badge key={language} tone={statusWords(status).tone}>
          {!agree && `${LANGUAGE_NAMES[language]}: `}
          {statusWords(status).label}
          {category && `، ${inArabic(category)}`}
        </Badge>
      ))}
    </span>
  );
}
