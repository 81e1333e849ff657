const DAY_MS = 86_400_000;
const YEAR_10000_MS = 253_402_300_800_000;
const ZERO = 48;

const tens = (value: number): number => ZERO + ((value / 10) | 0);
const ones = (value: number): number => ZERO + (value % 10);

/** `JSON.stringify(date)`, several times faster: `toISOString` is most of the cost of a row with dates. */
export function dateJson(date: Date): string {
  const time = date.getTime();
  if (!(time >= 0 && time < YEAR_10000_MS)) return `"${date.toISOString()}"`;

  const days = Math.floor(time / DAY_MS) | 0;
  const ms = (time - days * DAY_MS) | 0;
  // Counted in 400-year eras from 1 March of year 0, so that a leap day is the last day of its year.
  const shifted = days + 719_468;
  const era = (shifted / 146_097) | 0;
  const dayOfEra = shifted - era * 146_097;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));
  const monthFromMarch = ((5 * dayOfYear + 2) / 153) | 0;

  const day = dayOfYear - (((153 * monthFromMarch + 2) / 5) | 0) + 1;
  const month = monthFromMarch < 10 ? monthFromMarch + 3 : monthFromMarch - 9;
  const year = era * 400 + yearOfEra + (month <= 2 ? 1 : 0);
  const century = (year / 100) | 0;
  const hour = (ms / 3_600_000) | 0;
  const minute = ((ms / 60_000) | 0) % 60;
  const second = ((ms / 1000) | 0) % 60;
  const milli = ms % 1000;

  // biome-ignore format: one line for each part of "YYYY-MM-DDTHH:MM:SS.mmmZ"
  return String.fromCharCode(
    34, tens(century), ones(century), tens(year % 100), ones(year),
    45, tens(month), ones(month),
    45, tens(day), ones(day),
    84, tens(hour), ones(hour),
    58, tens(minute), ones(minute),
    58, tens(second), ones(second),
    46, ZERO + ((milli / 100) | 0), tens(milli % 100), ones(milli),
    90, 34,
  );
}
