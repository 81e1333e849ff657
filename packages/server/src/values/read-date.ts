export class UnreadableDate {
  readonly reason: string;

  constructor(cause: string) {
    this.reason = `${cause}. Send an RFC 3339 date such as "2026-01-31T10:00:00Z"`;
  }
}

const NOT_TEXT = new UnreadableDate('Not a date string');
const UNKNOWN_FORM = new UnreadableDate('Not a known date form');
const NO_ZONE = new UnreadableDate('The time has no zone');
const NO_SUCH_DAY = new UnreadableDate('No such day or time');

const DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** What `toISOString` writes, from the year 1000 on, with every part in range. */
const USUAL_DATE =
  /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;

/** In a common year, by month from 1. */
const DAYS_BEFORE = [0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;

const digit = (text: string, index: number): number => text.charCodeAt(index) - 48;
const pair = (text: string, index: number): number => digit(text, index) * 10 + digit(text, index + 1);

/** Reads a date in any of the forms that tools send, and says what is wrong with any other. */
export function readDate(data: unknown): Date | UnreadableDate {
  if (typeof data !== 'string') return NOT_TEXT;
  return (USUAL_DATE.test(data) && readUsual(data)) || readAnyForm(data);
}

/** By arithmetic, since `new Date(text)` is most of the cost of reading a row with dates. */
function readUsual(text: string): Date | undefined {
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const dayOfYear = (DAYS_BEFORE[month] as number) + pair(text, 8);
  // 29 February, or a day that does not exist.
  if (dayOfYear > (DAYS_BEFORE[month + 1] as number)) return undefined;
  const lastFebruary = month > 2 ? year : year - 1;
  const leapDays = (lastFebruary >> 2) - ((lastFebruary / 100) | 0) + ((lastFebruary / 400) | 0);
  const days = (year - 1) * 365 + leapDays + dayOfYear - 1 - DAYS_BEFORE_1970;
  const seconds = pair(text, 11) * 3600 + pair(text, 14) * 60 + pair(text, 17);
  return new Date((days * 86_400 + seconds) * 1000 + pair(text, 20) * 10 + digit(text, 22));
}

function readAnyForm(text: string): Date | UnreadableDate {
  const [, year, month, day, time, fraction = '.', zone = ''] = DATE.exec(text) ?? [];
  if (!year) return UNKNOWN_FORM;
  if (time && !zone) return NO_ZONE;
  const midnight = `${year}-${month}-${day}`;
  // `Date` rolls 30 February over into March.
  const exists = Number(day) < 29 || new Date(`${midnight}T00:00Z`).getUTCDate() === Number(day);
  // `+0200` is what strftime writes, and `+02` what PostgreSQL does.
  const offsetMinutes = zone.length > 3 ? zone.slice(-2) : '00';
  const offset = /^[+-]/.test(zone) ? `${zone.slice(0, 3)}:${offsetMinutes}` : 'Z';
  const clock = `${time ?? '00:00:00'}${fraction.padEnd(4, '0').slice(0, 4)}${offset}`;
  const date = new Date(exists ? `${midnight}T${clock}` : Number.NaN);
  return Number.isNaN(date.getTime()) ? NO_SUCH_DAY : date;
}
