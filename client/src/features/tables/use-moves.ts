import { countOf, GUESTS } from "@shared/basics/plural.ts";
import { type MadeMove, type SeatedGuest, seatGuests } from "@shared/routes/tables.ts";
import { tableTitle } from "@shared/wedding/tables.ts";
import { useState } from "react";
import { useAction } from "@/api/hooks.ts";
import { toast } from "@/api/toast.ts";
import type { Room } from "./room.ts";

export interface Step {
  text: string;
  moves: MadeMove[];
}

export interface Moves {
  /** An empty name takes them off their tables. */
  seat(guests: SeatedGuest[], name: string): void;
  /** The latest step that can still be undone. */
  last?: Step;
  remember(step: Step): void;
  undo(): void;
  busy: boolean;
}

/** Moves guests, and keeps the steps of this visit so that they can be undone one by one. */
export function useMoves(room: Room): Moves {
  const [steps, setSteps] = useState<Step[]>([]);
  const action = useAction(seatGuests, {
    onSuccess({ skipped }) {
      if (skipped === 0) return;
      toast(`لم ننقل من تغيّر مكانه قبل قليل: ${countOf(skipped, GUESTS)}.`, "danger");
    },
  });
  const last = steps.at(-1);

  function remember(step: Step): void {
    if (step.moves.length > 0) setSteps((earlier) => [...earlier, step]);
  }

  function seat(guests: SeatedGuest[], to: string): void {
    const moves = guests.map(({ id, table }) => ({ guestId: id, from: table, to }));
    const names = guests.map(({ name }) => name).join("، ");
    const text = `${names}: ${to ? tableTitle(to) : "بلا طاولة"}`;
    action.mutateAsync({ ...room, moves }).then(
      (made) => remember({ text, moves: made.moves }),
      // The action has shown the error.
      () => {},
    );
  }

  function undo(): void {
    if (!last) return;
    const moves = last.moves.map(({ guestId, from, to }) => ({ guestId, from: to, to: from }));
    const forget = (): void => setSteps((all) => all.filter((step) => step !== last));
    // A step whose table is gone can never be undone, and must not hide the earlier ones.
    action.mutateAsync({ ...room, moves }).then(forget, ({ status }) => status === 409 && forget());
  }

  return { seat, last, remember, undo, busy: action.isPending };
}
