import {
  type ReactNode,
  useCallback,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { type AroundNavHandler, Router, useLocation, useSearch } from "wouter";
import { DiscardDialog } from "./dialog.tsx";
import { hasUnsaved } from "./unsaved.tsx";

/**
 * Asks before a link, the back button or closing the tab drops edits that are not saved.
 * It must stand outside every `Suspense`, which would delay its listener until after the router's.
 */
export function LeaveGuard({ children }: { children: ReactNode }): ReactNode {
  const [pending, setPending] = useState<{ leave(): void }>();
  const [path] = useLocation();
  const search = useSearch();
  const mayGoBack = useRef(false);

  const onHistoryStep = useEffectEvent((event: PopStateEvent) => {
    const allowed = mayGoBack.current || location.pathname === path || !hasUnsaved();
    mayGoBack.current = false;
    if (allowed) return;
    // The browser has moved already: put the address back before the router hears of it.
    event.stopImmediatePropagation();
    history.pushState(null, "", search ? `${path}?${search}` : path);
    setPending({
      leave() {
        mayGoBack.current = true;
        history.back();
      },
    });
  });

  useLayoutEffect(() => {
    const onStep = (event: PopStateEvent): void => onHistoryStep(event);
    const onUnload = (event: Event): void => {
      if (hasUnsaved()) event.preventDefault();
    };
    // A layout effect runs before the router subscribes, so this listener is called first.
    addEventListener("popstate", onStep, { capture: true });
    addEventListener("beforeunload", onUnload);
    return () => {
      removeEventListener("popstate", onStep, { capture: true });
      removeEventListener("beforeunload", onUnload);
    };
  }, []);

  const aroundNav: AroundNavHandler = useCallback((navigate, to, options) => {
    const leave = (): void => navigate(to, options);
    if (to !== location.pathname && hasUnsaved()) setPending({ leave });
    else leave();
  }, []);

  return (
    <Router aroundNav={aroundNav}>
      {children}
      {pending && (
        <DiscardDialog
          onStay={() => setPending(undefined)}
          onDiscard={() => {
            setPending(undefined);
            pending.leave();
          }}
        />
      )}
    </Router>
  );
}
