import { readPass } from "@shared/door/rules.ts";
import type { DoorGuest, DoorView } from "@shared/routes/door/staff.ts";
import type { DoorState, Outcome, ScannerClient } from "@shared/scanner/scanner-client.ts";
import { UserPlus, Volume2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { toast } from "@/api/toast.ts";
import { Button } from "@/ui/button.tsx";
import { SearchInput } from "@/ui/field.tsx";
import { CameraView } from "./camera-view.tsx";
import { DoorTally } from "./door-tally.tsx";
import { GuestDialog } from "./guest-dialog.tsx";
import { RecentWalkIns } from "./recent-walk-ins.tsx";
import { RehearsalStrip } from "./rehearsal-strip.tsx";
import { SearchResults } from "./search-results.tsx";
import { useFeedback } from "./use-feedback.ts";
import { useReaders } from "./use-readers.ts";
import { VerdictScreen } from "./verdict-screen.tsx";
import { WalkInDialog } from "./walk-in-dialog.tsx";

interface DoorDeskProps {
  client: ScannerClient;
  state: DoorState;
  door: DoorView;
}

/** The scanner's main screen: the camera, the search, and the verdict on top of both. */
export function DoorDesk({ client, state, door }: DoorDeskProps): ReactNode {
  const [query, setQuery] = useState("");
  const [shown, setShown] = useState<{ outcome: Outcome; code?: string }>();
  const [chosen, setChosen] = useState<DoorGuest>();
  const [isAddingWalkIn, setAddingWalkIn] = useState(false);
  const feedback = useFeedback();
  // The client reports every change to its list as a new state.
  const guests = useMemo(() => (state.door ? client.guests() : []), [client, state]);

  async function show(deciding: Promise<Outcome | null>, code?: string): Promise<void> {
    setQuery("");
    setChosen(undefined);
    const outcome = await deciding;
    if (!outcome) return;
    feedback.signal(outcome.result === "admitted");
    setShown({ outcome, code });
  }

  const onFrame = useReaders((code, source) => {
    // Ignore a pass that the camera sees again while its verdict or its guest's dialog is open.
    if (source === "camera" && (chosen || isAddingWalkIn || code === shown?.code)) return;
    show(client.scan(code), code);
  });

  async function undo(scanId: string, keep: number): Promise<void> {
    setShown(undefined);
    await client.undo(scanId, keep);
    toast(keep > 0 ? "تم. بقية المقاعد محفوظة على البطاقة" : "ألغينا الدخول");
  }

  async function admitWalkIn(name: string, seats: number): Promise<void> {
    setAddingWalkIn(false);
    setQuery("");
    const admitted = await client.admitWalkIn(name, seats);
    feedback.signal(admitted);
    toast(
      admitted ? `أهلًا وسهلًا، سجّلنا دخول ${name}` : "لم نسجّل الدخول. راجع الاسم أو اسأل الداعي.",
    );
  }

  return (
    <>
      <RehearsalStrip door={door} now={client.now()} />
      <SearchInput
        label="الاسم، آخر أرقام الجوال، أو رقم البطاقة"
        autoComplete="off"
        value={query}
        onChange={({ target: { value } }) =>
          readPass(value) ? show(client.scan(value), value) : setQuery(value)
        }
      />
      {query.trim() && <SearchResults guests={guests} query={query} onChoose={setChosen} />}
      {door.walkIns && (
        <Button variant="outline" icon={UserPlus} onClick={() => setAddingWalkIn(true)}>
          ضيف بلا دعوة
        </Button>
      )}
      <div className="grid grid-cols-1 items-start gap-3 md:grid-cols-2">
        <div className="grid grid-cols-1 gap-3">
          <CameraView onFrame={onFrame} />
          {!feedback.audible && (
            <Button variant="soft" icon={Volume2}>
              اضغط لتشغيل الصوت والاهتزاز
            </Button>
          )}
        </div>
        <DoorTally client={client} guests={guests} zone={door.zone} onChoose={setChosen} />
        <RecentWalkIns client={client} zone={door.zone} />
      </div>
      {isAddingWalkIn && (
        <WalkInDialog
          searched={query}
          onAdmit={admitWalkIn}
          onClose={() => setAddingWalkIn(false)}
        />
      )}
      {chosen && (
        <GuestDialog
          guest={client.guest(chosen.id) ?? chosen}
          zone={door.zone}
          admissions={client.admissions().filter(({ guestId }) => guestId === chosen.id)}
          onAdmit={(asked) => show(client.admit(chosen.id, asked))}
          onUndo={undo}
          onClose={() => setChosen(undefined)}
        />
      )}
      {shown && (
        <VerdictScreen
          key={shown.outcome.scanId}
          outcome={shown.outcome}
          door={door}
          now={client.now()}
          onUndo={(keep) => undo(shown.outcome.scanId, keep)}
          onReview={(guest) => {
            setShown(undefined);
            setChosen(guest);
          }}
          // The next guest's verdict may be on its way to the screen as this one times out.
          onClose={() => setShown((latest) => (latest === shown ? undefined : latest))}
        />
      )}
    </>
  );
}
