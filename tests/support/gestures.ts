// What a person does on a page. Things are found by their role, label or words.

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

export const see = (scope, text) =>
  scope.getByText(text).filter({ visible: true }).first().waitFor();

/** Types each value into the field with that label. */
export async function fill(scope, values) {
  for (const [label, value] of Object.entries(values)) {
    await scope.getByLabel(label, { exact: true }).fill(value);
  }
}

/** Opens a menu by its button and picks an item. */
export async function choose(page, menu, item) {
  await press(page, menu);
  await page.getByRole("menuitem", { name: item }).click();
}
