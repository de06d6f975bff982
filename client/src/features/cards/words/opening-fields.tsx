import { OPENING_IDS } from "@shared/wedding/word-parts.ts";
import { OPENINGS } from "@shared/wedding/word-presets.ts";
import type { ReactNode } from "react";
import { RadioCard, Switch } from "@/ui/choice.tsx";
import { Card } from "@/ui/page.tsx";
import type { WordsForm } from "./use-words-form.ts";

export function OpeningFields({ form }: { form: WordsForm }): ReactNode {
  const { celebration, opening } = form.watch("words");
  const offered = OPENING_IDS.filter(
    (id) => id === opening || OPENINGS[id].suits.includes(celebration),
  );
  return (
    <Card title="الافتتاح">
      <Switch label="البسملة" {...form.register("words.basmala")} />
      <fieldset aria-label="آية أو دعاء" className="grid min-w-0 gap-2">
        {[null, ...offered].map((id) => (
          <RadioCard
            key={id ?? "none"}
            name="opening"
            label={
              id ? (
                <span className="font-normal leading-loose">{OPENINGS[id].text.ar}</span>
              ) : (
                "بلا آية أو دعاء"
              )
            }
            hint={id && OPENINGS[id].source?.ar}
            checked={id === opening}
            onChange={() => form.setValue("words.opening", id, { shouldDirty: true })}
          />
        ))}
      </fieldset>
    </Card>
  );
}
