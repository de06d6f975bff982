import type { ImportPreview } from "@shared/routes/guests/imports.ts";
import { type ReactNode, useState } from "react";
import { eventPath, useEvent } from "@/features/events/use-event.ts";
import { Page } from "@/ui/page.tsx";
import { ImportReview } from "./import-review.tsx";
import { ListSources } from "./list-sources.tsx";

export function ImportPage(): ReactNode {
  const [preview, setPreview] = useState<ImportPreview>();

  function show(next?: ImportPreview): void {
    setPreview(next);
    scrollTo(0, 0);
  }

  return (
    <Page
      title={preview ? "راجع القائمة" : "استيراد قائمة"}
      description={
        preview ? "لن يُضاف أحد حتى توافق." : "هاتِها كما هي، ونعرضها عليك مرتّبة قبل إضافتها."
      }
      back={eventPath(useEvent(), "guests")}
    >
      {/* It stays mounted, so that a pasted list is still there for a host who comes back to it. */}
      <div hidden={!!preview}>
        <ListSources onRead={show} />
      </div>
      {preview && (
        <ImportReview key={preview.id} first={preview} onRestart={() => show(undefined)} />
      )}
    </Page>
  );
}
