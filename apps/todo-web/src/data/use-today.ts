import { useEffect, useState } from 'react';

const lastMidnight = (): number => new Date().setHours(0, 0, 0, 0);

/** When today began. It looks at the clock, since a timer for midnight would stand still while the computer sleeps. */
export function useToday(): number {
  const [today, setToday] = useState(lastMidnight);
  useEffect(() => {
    const timer = setInterval(() => setToday(lastMidnight()), 5000);
    return () => clearInterval(timer);
  }, []);
  return today;
}
