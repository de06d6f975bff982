import { type CardView, getLettering } from "@shared/routes/cards.ts";
import {
  type CardLayout,
  LETTERING_SIZE,
  nameBox,
  passBox,
  type Size,
} from "@shared/wedding/card-layout.ts";
import { QrCode } from "lucide-react";
import { type ReactNode, useState } from "react";
import { urlOf } from "@/api/call.ts";
import { useScopedEvent } from "@/features/sections/use-sections.ts";
import { Movable } from "./movable.tsx";

interface StageProps {
  card: CardView;
  layout: CardLayout | null;
  name: string;
  onChange(layout: CardLayout): void;
}

/** The server draws the name and both sides share `nameBox`, so this matches the real card. */
export function CardStage({ card, layout, name, onChange }: StageProps): ReactNode {
  const { id: eventId, qrEntry } = useScopedEvent();
  const [ink, setInk] = useState<Size & { src: string }>();
  const pass = qrEntry && layout?.pass;
  return (
    <div
      className="relative mx-auto w-full overflow-hidden rounded-xl bg-line shadow-card"
      style={{ maxWidth: `calc(62svh * ${card.width / card.height})` }}
    >
      <img
        src={card.url}
        width={card.width}
        height={card.height}
        alt="بطاقة الدعوة"
        draggable={false}
        className="w-full"
      />
      {layout && (
        <img
          hidden
          alt=""
          src={urlOf(getLettering, { eventId, name, face: layout.name.face })}
          onLoad={({ currentTarget: { src, naturalWidth, naturalHeight } }) =>
            setInk({ src, width: naturalWidth, height: naturalHeight })
          }
        />
      )}
      {layout && ink && (
        <Movable
          label="اسم المدعو"
          card={card}
          box={nameBox(card, layout.name, ink, LETTERING_SIZE)}
          at={layout.name}
          onMove={(to) => onChange({ ...layout, name: { ...layout.name, ...to } })}
        >
          <span
            className="absolute inset-0"
            style={{ background: layout.name.color, mask: `url("${ink.src}") center / 100% 100%` }}
          />
        </Movable>
      )}
      {pass && (
        <Movable
          label="باركود الدخول"
          card={card}
          box={passBox(card, pass)}
          at={pass}
          onMove={(to) => onChange({ ...layout, pass: { ...pass, ...to } })}
        >
          <QrCode aria-hidden className="absolute inset-0 size-full bg-white text-black" />
        </Movable>
      )}
    </div>
  );
}
