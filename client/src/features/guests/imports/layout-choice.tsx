import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import type { ReactNode } from "react";
import { RadioCard } from "@/ui/choice.tsx";
import { Ltr } from "@/ui/ltr.tsx";
import { Card } from "@/ui/page.tsx";

interface ChoiceProps {
  tables: ImportPreview["tables"];
  chosen: (number | null)[];
  onChange(layouts: (number | null)[]): void;
}

/** Shows each way in which a table can be read, on its first guests. */
export function LayoutChoice({ tables, chosen, onChange }: ChoiceProps): ReactNode {
  function choose(table: number, layout: number): void {
    onChange(tables.map((_, index) => (index === table ? layout : (chosen[index] ?? null))));
  }

  return [...tables.entries()].map(
    ([index, { name, layouts }]) =>
      layouts.length > 0 && (
        <Card
          key={index}
          title={name ? `أيّهما الصحيح في «${name}»؟` : "أيّهما الصحيح؟"}
          description="قائمتك تُقرأ بطريقتين. تغيير الاختيار لاحقًا يمسح تعديلات الصفوف."
          className="gap-3"
        >
          {layouts.map(({ label, guests }, at) => (
            <RadioCard
              key={label}
              name={`layout-${index}`}
              label={label}
              hint={guests.map((guest) => (
                <span key={guest.key} className="mt-1 flex justify-between gap-3">
                  <bdi>{guest.name}</bdi>
                  <Ltr>{guest.phone}</Ltr>
                </span>
              ))}
              checked={chosen[index] === at}
              onChange={() => choose(index, at)}
            />
          ))}
        </Card>
      ),
  );
}
