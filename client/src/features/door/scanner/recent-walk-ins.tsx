import { formatDate } from "@shared/basics/dates.ts";
import { countOf, PEOPLE } from "@shared/basics/plural.ts";
import type { ScannerClient } from "@shared/scanner/scanner-client.ts";
import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { toast } from "@/api/toast.ts";
import { IconButton } from "@/ui/button.tsx";
import { Card, Rows } from "@/ui/page.tsx";

const RECENT = 5;

/** The last few whom this phone let in with no invitation, for a quick undo. */
export function RecentWalkIns({
  client,
  zone,
}: {
  client: ScannerClient;
  zone: string;
}): ReactNode {
  const walkIns = client.walkIns();
  if (walkIns.length === 0) return null;
  const people = walkIns.reduce((total, { seats }) => total + seats, 0);

  async function undo(scanId: string): Promise<void> {
    await client.undoWalkIn(scanId);
    toast("ألغينا الدخول");
  }

  return (
    <Card title="دخلوا بلا دعوة" description={`من هذا الجوال: ${countOf(people, PEOPLE)}`}>
      <Rows>
        {walkIns.slice(0, RECENT).map(({ scanId, name, seats, at }) => (
          <li key={scanId} className="flex items-center gap-3">
            <span className="min-w-0 flex-1">
              <b className="block">{name}</b>
              <span className="block text-muted text-sm">
                {countOf(seats, PEOPLE)}، {formatDate(at, "time", zone)}
              </span>
            </span>
            <IconButton icon={Undo2} label={`إلغاء دخول ${name}`} onClick={() => undo(scanId)} />
          </li>
        ))}
      </Rows>
    </Card>
  );
}
