import { LIVE_TOPICS } from "@shared/basics/domain.ts";
import { PROGRESS_EVENT } from "@shared/basics/progress.ts";
import { live } from "@shared/routes/service.ts";
import { useEffect } from "react";
import { noteProgress } from "./long-work.ts";
import { queryClient } from "./query-client.ts";

const REFRESH_MS = 500;

/** Refetches what is on screen when the server reports a change, at most twice a second. */
export function useLive(): void {
  useEffect(() => {
    const changed = new Set<string>();
    let source: EventSource | undefined;

    function tick(): void {
      // Browsers allow few connections to one server, so a hidden tab gives up its own.
      if (document.hidden) {
        source?.close();
        return;
      }
      if (!source || source.readyState === EventSource.CLOSED) {
        source = new EventSource(live.path);
        source.onmessage = ({ data }) => changed.add(data);
        source.addEventListener(PROGRESS_EVENT, ({ data }) => noteProgress(JSON.parse(data)));
        source.onopen = () => {
          for (const topic of LIVE_TOPICS) changed.add(topic);
        };
      }
      // A fetch under way may have missed the change, so refetch only after it ends.
      if (changed.size === 0 || queryClient.isFetching()) return;
      const topics = new Set(changed);
      changed.clear();
      queryClient.invalidateQueries({
        predicate: (query) => query.meta?.route.live?.some((topic) => topics.has(topic)) ?? false,
      });
    }

    const timer = setInterval(tick, REFRESH_MS);
    return () => {
      clearInterval(timer);
      source?.close();
    };
  }, []);
}
