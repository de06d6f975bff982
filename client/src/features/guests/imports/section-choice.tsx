import { countOf, GUESTS } from "@shared/basics/plural.ts";
import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import type { ReactNode } from "react";
import { SectionField } from "@/features/sections/section-field.tsx";
import { Facts } from "@/ui/facts.tsx";
import { Card } from "@/ui/page.tsx";

interface SectionChoiceProps {
  preview: ImportPreview;
  chosen?: string;
  onChange(sectionId?: string): void;
}

/** Shows how the list falls into sections, and asks where the rest belong. */
export function SectionChoice({ preview, chosen, onChange }: SectionChoiceProps): ReactNode {
  const { ready, sections } = preview;
  if (sections.length === 0 || ready === 0) return null;
  const unplaced = sections.reduce((left, { guests }) => left - guests, ready);
  const shares = [...sections, { id: "none", name: "بلا قسم", guests: unplaced }];
  return (
    <Card
      title="الأقسام"
      description="نعرف القسم من عموده، أو من عنوان فوق الأسماء، أو من اسم الورقة."
    >
      <Facts>
        {shares.map(
          ({ id, name, guests }) =>
            guests > 0 && (
              <span key={id}>
                {name}: <b className="text-ink">{countOf(guests, GUESTS)}</b>
              </span>
            ),
        )}
      </Facts>
      {(unplaced > 0 || chosen) && (
        <SectionField
          label="قسم من لم يُذكر قسمه"
          blank="بلا قسم"
          value={chosen}
          onChange={onChange}
        />
      )}
    </Card>
  );
}
