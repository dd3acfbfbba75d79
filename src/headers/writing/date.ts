import { dateOfDay, months, weekdayOf } from "../../../grammar/values/calendar.js";
import { unwritable } from "../error.js";

// Each piece comes with its punctuation, since joining strings is most of the cost.
const dayNames = ["Sun, ", "Mon, ", "Tue, ", "Wed, ", "Thu, ", "Fri, ", "Sat, "];
const monthNames = Object.keys(months).map((name) => ` ${name} `);
const twoDigits = Array.from({ length: 60 }, (_, number) => `${number}`.padStart(2, "0"));
const hours = twoDigits.map((digits) => ` ${digits}:`);
const endings = twoDigits.map((digits) => `:${digits} GMT`);

const firstTime = Date.parse("0000-01-01T00:00:00Z");
const lastTime = Date.parse("9999-12-31T23:59:59.999Z");

/** The date as an IMF-fixdate, without its milliseconds. `toUTCString` gives the same, several times more slowly. */
export function writeDate(date: Date): string {
  const time = date.getTime();
  if (!(time >= firstTime && time <= lastTime)) unwritable("a valid date in the years 0 to 9999");
  const days = Math.floor(time / 86_400_000) | 0;
  const seconds = ((time - days * 86_400_000) / 1000) | 0;
  const { year, month, day } = dateOfDay(days);
  const yearDigits = year > 999 ? year : `${year}`.padStart(4, "0");
  const calendar = `${dayNames[weekdayOf(days)]}${twoDigits[day]}${monthNames[month - 1]}${yearDigits}`;
  return `${calendar}${hours[(seconds / 3600) | 0]}${twoDigits[((seconds / 60) | 0) % 60]}${endings[seconds % 60]}`;
}
