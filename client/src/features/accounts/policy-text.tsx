import type { ReactNode } from "react";

/** A line that starts with `# ` is a heading, and one that starts with `- ` is a point. */
export function PolicyText({ text }: { text: string }): ReactNode {
  const lines = text.split("\n").map((line, number) => ({ line: line.trim(), number }));
  return (
    <div className="grid grid-cols-1 gap-2 text-[15px] leading-7">
      {lines.map(({ line, number }) => line && <Line key={number} line={line} />)}
    </div>
  );
}

function Line({ line }: { line: string }): ReactNode {
  if (line.startsWith("# ")) {
    return (
      <h2 className="mt-3 font-semibold text-brand-deep text-lg first:mt-0">{line.slice(2)}</h2>
    );
  }
  if (line.startsWith("- "))
    return <p className="ms-5 list-item marker:text-gold">{line.slice(2)}</p>;
  return <p>{line}</p>;
}
