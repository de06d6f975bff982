import {
  CLOUD_TEMPLATES,
  TEMPLATE_KEYS,
  type TemplateKey,
} from "@shared/messaging/cloud-templates.ts";
import { ChevronLeft } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Ltr } from "@/ui/ltr.tsx";
import { Card, Rows } from "@/ui/page.tsx";
import { TemplateDialog } from "./template-dialog.tsx";

export function TemplatesCard({ names }: { names: Record<TemplateKey, string> }): ReactNode {
  const [open, setOpen] = useState<TemplateKey>();
  return (
    <Card
      title="القوالب"
      description="قدّم كل قالب إلى Meta بنصّه واسمه. إن اعتمدته باسم آخر فغيّر الاسم هنا."
    >
      <Rows>
        {TEMPLATE_KEYS.map((key) => (
          <li key={key} className="py-0!">
            <button
              type="button"
              className="flex min-h-14 w-full items-center gap-3 py-2 text-start hover:text-brand-deep"
              onClick={() => setOpen(key)}
            >
              <span className="grid min-w-0 flex-1 grid-cols-1 items-center gap-x-4 sm:grid-cols-2">
                <span className="font-semibold">{CLOUD_TEMPLATES[key].label}</span>
                <span className="truncate text-muted text-sm">
                  <Ltr>{names[key]}</Ltr>
                </span>
              </span>
              <ChevronLeft aria-hidden size={18} className="text-muted" />
            </button>
          </li>
        ))}
      </Rows>
      {open && (
        <TemplateDialog template={open} name={names[open]} onClose={() => setOpen(undefined)} />
      )}
    </Card>
  );
}
