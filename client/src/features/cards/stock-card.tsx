import {
  type CardView,
  chooseCardDesign,
  listCardDesigns,
  setCardLayout,
} from "@shared/routes/cards.ts";
import type { Colourway } from "@shared/wedding/card-design.ts";
import type { ReactNode } from "react";
import { useAction, useRead } from "@/api/hooks.ts";
import { useScope, useScopedEvent } from "@/features/sections/use-sections.ts";
import { Switch } from "@/ui/choice.tsx";
import { LeftOutNotice } from "./left-out-notice.tsx";
import { WordsLink } from "./words-link.tsx";

/** One of our designs, which places the guest's name and the code by itself. */
export function StockCard({ card, design }: { card: CardView; design: string }): ReactNode {
  const scope = useScope();
  const { qrEntry } = useScopedEvent();
  const designs = useRead(listCardDesigns, {}).data?.items;
  const colourways = designs?.find(({ id }) => id === design)?.colourways ?? [];
  const choose = useAction(chooseCardDesign);
  const setLayout = useAction(setCardLayout);
  const { layout } = card;
  return (
    <div className="grid grid-cols-1 items-center gap-5 md:grid-cols-2">
      <div className="grid gap-2">
        <img
          src={card.previewUrl ?? card.url}
          width={card.width}
          height={card.height}
          alt="بطاقة الدعوة"
          className="mx-auto w-full max-w-sm rounded-xl bg-line shadow-card"
        />
        <LeftOutNotice choice={{ design }} />
      </div>
      <div className="grid gap-4">
        <fieldset aria-label="لون البطاقة" className="flex flex-wrap justify-center gap-4">
          {colourways.map((colourway) => (
            <Swatch
              key={colourway.id}
              colourway={colourway}
              chosen={colourway.id === (card.colourway ?? colourways[0]?.id)}
              onChoose={() => choose.mutate({ ...scope, design, colourway: colourway.id })}
            />
          ))}
        </fieldset>
        <WordsLink />
        {qrEntry && layout && (
          <Switch
            label="باركود الدخول على البطاقة"
            checked={layout.pass !== null}
            disabled={setLayout.isPending}
            onChange={({ target }) =>
              setLayout.mutate({
                ...scope,
                layout: target.checked ? null : { ...layout, pass: null },
              })
            }
          />
        )}
      </div>
    </div>
  );
}

interface SwatchProps {
  colourway: Colourway;
  chosen: boolean;
  onChoose(): void;
}

function Swatch({ colourway: { name, colours }, chosen, onChoose }: SwatchProps): ReactNode {
  return (
    <button
      type="button"
      aria-pressed={chosen}
      onClick={onChoose}
      className="group grid justify-items-center gap-1.5 rounded-xl text-muted text-xs aria-pressed:text-brand-deep"
    >
      <span
        className="size-11 rounded-full border border-edge ring-brand ring-offset-2 group-aria-pressed:ring-2"
        style={{ background: `linear-gradient(135deg, ${colours.paper} 58%, ${colours.art1} 58%)` }}
      />
      {name.ar}
    </button>
  );
}
