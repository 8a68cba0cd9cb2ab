import { placeOf } from "@/lib/sales/units";
import { standardOffset } from "@/lib/text/zone";

const NIGHTS = {
  unit: 86_400,
  checkIn: 15 * 3_600,
  checkOut: 11 * 3_600,
  shortest: 1,
  longest: 28,
};
const HOURS = { ...NIGHTS, unit: 3_600, checkIn: 9 * 3_600, checkOut: 18 * 3_600 };

export const LISBON = placeOf({ ...NIGHTS, utcOffset: 0 }, "Europe/Lisbon");
export const AUCKLAND = placeOf({ ...NIGHTS, utcOffset: 12 * 3_600 }, "Pacific/Auckland");
export const DELHI_DESK = placeOf({ ...HOURS, utcOffset: 5.5 * 3_600 }, "Asia/Kolkata");

export const placeIn = (zone) => placeOf({ ...NIGHTS, utcOffset: standardOffset(zone) }, zone);

export const at = (text) => BigInt(Date.parse(text) / 1_000);
export const day = (text) => Date.parse(text) / 86_400_000;
export const nights = (text, count) => ({ first: day(text), count });
