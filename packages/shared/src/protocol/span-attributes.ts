type Environment = { process?: { env?: Record<string, string | undefined> } };

/**
 * What OpenTelemetry's conventions for RPC call for, beside the older names that dashboards may still read.
 * `rpc.method` is in both with different values, so it changes only by the conventions' own switch.
 */
export function spanAttributes(api: string, name: string): Record<string, string> {
  const optedIn = (globalThis as Environment).process?.env?.OTEL_SEMCONV_STABILITY_OPT_IN ?? '';
  return {
    'rpc.system.name': 'farcall',
    'rpc.method': /\brpc\b/.test(optedIn) ? `${api}/${name}` : name,
    'rpc.system': 'farcall',
    'rpc.service': api,
  };
}
