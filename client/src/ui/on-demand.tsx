import { type ComponentType, lazy, type ReactNode, Suspense } from "react";

/**
 * For what only some events or a tap need. Its code is fetched when it is first shown, and the rest
 * of the screen stays as it is meanwhile.
 */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  const Component = lazy(async () => ({ default: await load() }));
  return (props) => (
    <Suspense>
      <Component {...props} />
    </Suspense>
  );
}
