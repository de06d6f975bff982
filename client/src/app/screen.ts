import { type ComponentType, lazy } from "react";

/** Loads a named component when it is first shown, so that nobody downloads another role's code. */
export function screen<Name extends string>(
  name: Name,
  load: () => Promise<Record<Name, ComponentType>>,
): ComponentType<object> {
  return lazy<ComponentType<object>>(async () => ({ default: (await load())[name] }));
}
