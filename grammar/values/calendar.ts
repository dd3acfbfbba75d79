// The arithmetic of dates. `Date.UTC` is slower, rolls 30 February over, and reads the year 50 as 1950.

/** Month names and their numbers. */
export const months = {
  Jan: 1,
  Feb: 2,
  Mar: 3,
  Apr: 4,
  May: 5,
  Jun: 6,
  Jul: 7,
  Aug: 8,
  Sep: 9,
  Oct: 10,
  Nov: 11,
  Dec: 12,
};

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** The days from 1 January 1970 to a date in the years 0 to 9999, or `undefined` where there is no such date. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  // Years run from March here, so that a leap day comes last; 400 more of them keep the divisions positive.
  const years = year + (month > 2 ? 400 : 399);
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const daysBeforeMonth = ((153 * ((month + 9) % 12) + 2) / 5) | 0;
  return years * 365 + leapDays + daysBeforeMonth + day - 865566;
}

/** The date that is so many days after 1 January 1970, in the years 0 to 9999. It undoes `dayNumber`. */
export function dateOfDay(days: number): { year: number; month: number; day: number } {
  // As there, years run from March, and from 400 years before the year 0.
  const total = (days + 865565) | 0;
  const centuries = ((4 * total + 3) / 146097) | 0;
  const inCentury = total - ((146097 * centuries) >> 2);
  const years = ((4 * inCentury + 3) / 1461) | 0;
  const inYear = inCentury - ((1461 * years) >> 2);
  const sinceMarch = ((5 * inYear + 2) / 153) | 0;
  return {
    year: 100 * centuries + years - (sinceMarch < 10 ? 400 : 399),
    month: ((sinceMarch + 2) % 12) + 1,
    day: inYear - (((153 * sinceMarch + 2) / 5) | 0) + 1,
  };
}

/** The day of the week, with Sunday as 0. */
export function weekdayOf(days: number): number {
  return (((days + 4) % 7) + 7) % 7;
}

/** The instant some seconds into a day. */
export function instant(days: number, seconds: number): Date {
  return new Date((days * 86400 + seconds) * 1000);
}
