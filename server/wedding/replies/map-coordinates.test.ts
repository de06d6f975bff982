import { expect, test } from "vitest";
import { mapCoordinates } from "./map-coordinates.ts";

test.each([
  "https://www.google.com/maps/place/Hall/@24.1,46.1,17z/data=!3m1!4b1!8m2!3d24.71!4d-46.67",
  "https://www.google.com/maps/@24.71,-46.67,15z",
  "https://www.google.com/maps/search/?api=1&query=24.71%2C-46.67",
  "https://maps.google.com/?q=24.71,+-46.67",
  "https://maps.apple.com/?ll=24.71,-46.67&q=Hall",
  "https://www.openstreetmap.org/?mlat=24.71&mlon=-46.67",
])("finds the place in %s", (link) => {
  expect(mapCoordinates(link)).toEqual({ latitude: 24.71, longitude: -46.67 });
});

test.each([
  "",
  "https://maps.app.goo.gl/AbC123",
  "https://maps.google.com/?q=124.71,46.67",
  "https://www.google.com/maps/dir/Home/Hall/@24.71,46.67,11z",
])("gives no pin for '%s'", (link) => {
  expect(mapCoordinates(link)).toBeUndefined();
});
