/** Keys and messages can quote the request, and must not multiply its size. */
export const shortened = (text: string, length = 200): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;
