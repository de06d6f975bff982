import { englishOf, withEnglishOf } from "@shared/wedding/english-forms.ts";
import { ChevronDown } from "lucide-react";
import type { ReactNode } from "react";
import { EnglishField } from "@/features/events/english-field.tsx";
import { Card } from "@/ui/page.tsx";
import type { WordsForm } from "./use-words-form.ts";

interface EnglishFieldsProps {
  form: WordsForm;
  texts: string[];
}

export function EnglishFields({ form, texts }: EnglishFieldsProps): ReactNode {
  const forms = form.watch("englishForms");
  const missing = texts.filter((text) => !englishOf(forms, text)).length;
  return (
    <Card>
      <details className="group -my-2">
        <summary className="flex min-h-11 cursor-pointer list-none items-center gap-3">
          <span className="grow">
            <span className="block font-semibold text-lg">لمن يقرأ الإنجليزية</span>
            {forms.length > 0 && missing > 0 && (
              <span className="text-muted text-sm">بقي بلا إنجليزية: {missing}</span>
            )}
          </span>
          <ChevronDown aria-hidden size={20} className="text-muted group-open:rotate-180" />
        </summary>
        <div className="my-2 grid gap-4">
          <p className="text-muted text-sm">
            الافتتاح والعبارات الجاهزة مترجمة. وما يُترك هنا فارغًا يصلهم بالعربية.
          </p>
          {texts.map((text) => (
            <EnglishField
              key={text}
              arabic={text}
              value={englishOf(forms, text)}
              onChange={(english) =>
                form.setValue("englishForms", withEnglishOf(forms, text, english), {
                  shouldDirty: true,
                })
              }
            />
          ))}
        </div>
      </details>
    </Card>
  );
}
