import { type CardView, chooseCardDesign, listCardDesigns } from "@shared/routes/cards.ts";
import type { DesignOccasion, DesignSummary } from "@shared/wedding/card-design.ts";
import { Check } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useScope, useScopedEvent } from "@/features/sections/use-sections.ts";
import { Chips } from "@/ui/chips.tsx";
import { Confirm } from "@/ui/dialog.tsx";
import { Loaded } from "@/ui/states.tsx";
import { useDesignUrl } from "./use-design-url.ts";

type Filter = DesignOccasion | "all";

const FILTERS: Record<Filter, string> = {
  all: "الكل",
  wedding: "زواج",
  men: "للرجال",
  milka: "ملكة",
  henna: "حناء",
  graduation: "تخرّج",
  newborn: "مولود",
};

export function DesignPicker({ card }: { card: CardView | null }): ReactNode {
  const scope = useScope();
  const query = useRead(listCardDesigns, {});
  const { celebration = "wedding" } = useScopedEvent().words;
  const [filter, setFilter] = useState<Filter>(celebration === "wedding" ? "all" : celebration);
  const [asking, setAsking] = useState<string>();
  const choose = useAction(chooseCardDesign, {
    success: "حفظنا البطاقة",
    onSuccess() {
      setAsking(undefined);
      scrollTo({ top: 0 });
    },
  });
  function pick(design: string): void {
    if (card && !card.design) setAsking(design);
    else if (design !== card?.design) choose.mutate({ ...scope, design });
  }

  return (
    <>
      <Chips label="تصاميم تناسب" value={filter} options={FILTERS} onChange={setFilter} />
      <Loaded query={query}>
        {({ items }) => (
          <div className="grid grid-cols-2 gap-4 sm:grid-cols-3 lg:grid-cols-4">
            {items
              .filter(({ occasions }) => filter === "all" || occasions.includes(filter))
              .map((design) => (
                <Thumbnail
                  key={design.id}
                  design={design}
                  card={card}
                  disabled={choose.isPending}
                  onPick={() => pick(design.id)}
                />
              ))}
          </div>
        )}
      </Loaded>
      {asking && (
        <Confirm
          title="تبديل بطاقتك بهذا التصميم؟"
          description="تُحذف البطاقة التي رفعتها، ويمكنك رفعها من جديد متى شئت."
          confirmLabel="نعم، بدّلها"
          busy={choose.isPending}
          onConfirm={() => choose.mutate({ ...scope, design: asking })}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
}

interface ThumbnailProps {
  design: DesignSummary;
  card: CardView | null;
  disabled: boolean;
  onPick(): void;
}

function Thumbnail({ design, card, disabled, onPick }: ThumbnailProps): ReactNode {
  const designUrl = useDesignUrl();
  const chosen = design.id === card?.design;
  const colourway = (chosen && card.colourway) || undefined;
  return (
    <button
      type="button"
      aria-pressed={chosen}
      disabled={disabled}
      onClick={onPick}
      className="group grid content-start gap-2 rounded-xl font-semibold text-sm aria-pressed:text-brand-deep"
    >
      <img
        src={designUrl({ design: design.id, colourway, size: "thumbnail" })}
        alt=""
        loading="lazy"
        className="aspect-4/5 w-full rounded-xl shadow-card ring-brand ring-offset-2 group-hover:ring-2 group-aria-pressed:ring-3"
        style={{ background: design.colourways[0]?.colours.paper }}
      />
      <span className="flex items-center justify-center gap-1">
        {chosen && <Check aria-hidden size={16} />}
        {design.name.ar}
      </span>
    </button>
  );
}
