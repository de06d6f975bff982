import type { Box, Size } from "@shared/wedding/card-layout.ts";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";

interface Point {
  x: number;
  y: number;
}

interface MovableProps {
  label: string;
  card: Size;
  /** Where it is drawn, in the card's own pixels. */
  box: Box;
  at: Point;
  onMove(to: Point): void;
  children: ReactNode;
}

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Dragged this close to the middle, it snaps there. */
const SNAP = 0.015;

function onCard(share: number): number {
  return Math.round(Math.max(0, Math.min(1, share)) * 1000) / 1000;
}

/** Something on the card that is moved by dragging, or by the arrow keys. */
export function Movable({ label, card, box, at, onMove, children }: MovableProps): ReactNode {
  const grip = useRef<Point>(undefined);

  function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Point {
    const stage = (currentTarget.parentElement ?? currentTarget).getBoundingClientRect();
    return { x: (clientX - stage.left) / stage.width, y: (clientY - stage.top) / stage.height };
  }
  function startDrag(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y } = pointOf(event);
    grip.current = {
      x: x - (box.left + box.width / 2) / card.width,
      y: y - (box.top + box.height / 2) / card.height,
    };
  }
  function drag(event: PointerEvent): void {
    if (!grip.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const point = pointOf(event);
    const x = onCard(point.x - grip.current.x);
    onMove({ x: Math.abs(x - 0.5) < SNAP ? 0.5 : x, y: onCard(point.y - grip.current.y) });
  }
  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = event.shiftKey ? 0.05 : 0.01;
    onMove({ x: onCard(at.x + arrow.x * step), y: onCard(at.y + arrow.y * step) });
  }

  return (
    <button
      type="button"
      aria-label={`${label}: اسحبه أو حرّكه بالأسهم`}
      onPointerDown={startDrag}
      onPointerMove={drag}
      onKeyDown={nudge}
      className="absolute touch-none select-none before:absolute before:-inset-3.5 after:absolute after:-inset-1.5 after:rounded-lg after:border after:border-white after:border-dashed after:shadow-[0_0_0_1px_rgb(108_40_255/70%)] focus-visible:outline-offset-8"
      style={{
        cursor: "move",
        left: `${(100 * box.left) / card.width}%`,
        top: `${(100 * box.top) / card.height}%`,
        width: `${(100 * box.width) / card.width}%`,
        height: `${(100 * box.height) / card.height}%`,
      }}
    >
      {children}
    </button>
  );
}
