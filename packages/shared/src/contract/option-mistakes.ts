/** `retrysafe`, `Retry_Safe` and `retrySafes` alike. */
const looseForm = (name: string): string => name.toLowerCase().replace(/[_-]|s$/g, '');

/**
 * Says what to write for the first option that would be ignored without a word: one of `known` misspelt, or one that
 * `instead` names, from another library. Any other key may be the user's own, and passes.
 */
export function mistakeIn(
  options: object,
  known: readonly string[],
  instead: Readonly<Record<string, string>>,
): string | undefined {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue;
    const fix = Object.hasOwn(instead, name)
      ? instead[name]
      : known.find((each) => looseForm(each) === looseForm(name));
    // Beside the right option, it is the user's own.
    if (fix && !(fix in options)) return `there is no option "${name}". Write ${fix}`;
  }
}
