/** JSON data as text. Unlike `JSON.stringify`, it keeps the sign of `-0`. The page's script uses it too. */
export function exactJson(data: unknown): string {
  if (Object.is(data, -0)) return '-0';
  if (Array.isArray(data)) return `[${Array.from(data, exactJson).join(',')}]`;
  if (typeof data !== 'object' || data === null) return JSON.stringify(data ?? null);
  const present = Object.entries(data).filter(([, item]) => item !== undefined);
  return `{${present.map(([key, item]) => `${JSON.stringify(key)}:${exactJson(item)}`).join(',')}}`;
}
