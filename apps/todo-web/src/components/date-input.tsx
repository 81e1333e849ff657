import { type ComponentProps, type ReactNode, type SyntheticEvent, useLayoutEffect, useRef } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  value: string;
  onChange(date: string | null): void;
}

/** Tells only of a whole date, or of none at all. Half a date stays in the box, and erases nothing. */
export function DateInput({ value, onChange, ...props }: Props): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (box.current && box.current.value !== value) box.current.value = value;
  }, [value]);

  function read({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void {
    if (!input.validity.badInput && input.value !== value) onChange(input.value || null);
  }
  // From half a date to none, the value stays empty, so there is no change event.
  return <input type="date" ref={box} onChange={read} onKeyUp={read} onBlur={read} {...props} />;
}
