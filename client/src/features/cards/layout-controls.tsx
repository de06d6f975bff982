import {
  type CardFace,
  type CardLayout,
  FIRST_PASS_SPOT,
  NAME_SIZES,
  NAME_WIDTHS,
  type NameSpot,
  PASS_SIZES,
} from "@shared/wedding/card-layout.ts";
import type { ReactNode } from "react";
import { useScopedEvent } from "@/features/sections/use-sections.ts";
import { Segmented, Switch } from "@/ui/choice.tsx";

const FACES: Record<CardFace, string> = {
  ruqaa: "رقعة",
  naskh: "نسخ",
  modern: "عصري",
  kufi: "كوفي",
};
const COLORS = {
  "#22094f": "بنفسجي داكن",
  "#8a2748": "عنّابي",
  "#96702a": "ذهبي غامق",
  "#f3dda4": "ذهبي فاتح",
  "#ffffff": "أبيض",
};

interface ControlsProps {
  layout: CardLayout;
  onChange(layout: CardLayout): void;
}

export function LayoutControls({ layout, onChange }: ControlsProps): ReactNode {
  const { qrEntry } = useScopedEvent();
  const { name, pass } = layout;
  const setName = (change: Partial<NameSpot>): void =>
    onChange({ ...layout, name: { ...name, ...change } });
  return (
    <>
      <Segmented
        label="الخط"
        value={name.face}
        options={FACES}
        onChange={(face) => setName({ face })}
      />
      <Colors value={name.color} onChange={(color) => setName({ color })} />
      <div>
        <Slider
          label="حجم الاسم"
          range={NAME_SIZES}
          value={name.size}
          onChange={(size) => setName({ size })}
        />
        <Slider
          label="أقصى عرض"
          range={NAME_WIDTHS}
          value={name.maxWidth}
          onChange={(maxWidth) => setName({ maxWidth })}
        />
      </div>
      <Switch
        label="باركود الدخول على البطاقة"
        hint={!qrEntry && "فعّل الدخول بالباركود من تفاصيل المناسبة أولًا."}
        disabled={!qrEntry}
        checked={qrEntry && pass !== null}
        onChange={({ target }) =>
          onChange({ ...layout, pass: target.checked ? FIRST_PASS_SPOT : null })
        }
      />
      {qrEntry && pass && (
        <Slider
          label="حجم الباركود"
          range={PASS_SIZES}
          value={pass.size}
          onChange={(size) => onChange({ ...layout, pass: { ...pass, size } })}
        />
      )}
    </>
  );
}

interface Control<Value> {
  value: Value;
  onChange(value: Value): void;
}

function Slider({
  label,
  range,
  value,
  onChange,
}: Control<number> & { label: string; range: typeof NAME_SIZES }): ReactNode {
  return (
    <label className="flex items-center gap-3 font-semibold text-sm">
      <span className="w-24 shrink-0">{label}</span>
      <input
        type="range"
        {...range}
        step={0.002}
        value={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
        className="h-11 min-w-0 flex-1 accent-brand"
      />
    </label>
  );
}

function Colors({ value, onChange }: Control<string>): ReactNode {
  const swatch = "size-11 rounded-full border border-edge ring-brand ring-offset-2";
  return (
    <fieldset aria-label="لون الاسم" className="flex flex-wrap justify-between gap-1">
      {Object.entries(COLORS).map(([color, label]) => (
        <button
          key={color}
          type="button"
          aria-label={label}
          aria-pressed={color === value}
          onClick={() => onChange(color)}
          className={`${swatch} aria-pressed:ring-2`}
          style={{ background: color }}
        />
      ))}
      <span
        className={`${swatch} bg-[conic-gradient(#e66,#eb5,#6b7,#5ad,#96e,#e66)] has-focus-visible:ring-2 ${value in COLORS ? "" : "ring-2"}`}
      >
        <input
          type="color"
          aria-label="لون آخر"
          value={value}
          onChange={({ target }) => onChange(target.value)}
          className="size-full cursor-pointer opacity-0"
        />
      </span>
    </fieldset>
  );
}
