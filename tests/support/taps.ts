/**
 * Counts a person's taps from inside the browser, across page loads, so that a test can leave none
 * out. Each press of the pointer is one, and so is each field that is typed into without one.
 * Call it before the first page that counts is loaded.
 */
export async function countTaps(page) {
  const taps = [];
  await page.context().exposeFunction("reportTap", (what) => taps.push(what));
  await page.context().addInitScript(() => {
    let touched = null;
    function report({ target, type }) {
      const control = target.closest("label")?.control ?? target;
      if (type === "input" && control === touched) return;
      touched = control;
      const named = control.labels?.[0] ?? control.closest("a, button") ?? control;
      window.reportTap(named.ariaLabel ?? named.textContent);
    }
    for (const type of ["pointerdown", "input"]) addEventListener(type, report, true);
  });
  return taps;
}
