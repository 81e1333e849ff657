let hasWarned = false;

/** 128 random bits as text. `crypto.randomUUID` is missing on pages served over plain HTTP. */
export function randomKey(): string {
  const parts = globalThis.crypto?.getRandomValues?.(new Uint32Array(4)) ?? weakParts();
  return Array.from(parts, (part) => part.toString(36)).join('-');
}

function weakParts(): number[] {
  if (!hasWarned) {
    console.warn(
      'Farcall: there is no crypto.getRandomValues, so idempotency keys come from Math.random, and can be guessed. ' +
        'In React Native, import "react-native-get-random-values" first.',
    );
  }
  hasWarned = true;
  return [Date.now(), ...Array.from({ length: 4 }, () => Math.floor(Math.random() * 2 ** 32))];
}
