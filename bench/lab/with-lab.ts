import { type Client, createClient } from '@farcall/client';
import { type Launched, launch } from '../harness/launch.ts';
import { type LabSettings, labApi } from './contract.ts';

/** Runs `work` against a fresh server, and stops it afterwards. */
export async function withLab<Found>(
  settings: LabSettings,
  work: (client: Client<typeof labApi>, server: Launched) => Promise<Found>,
): Promise<Found> {
  const server = await launch('lab/serve.ts', JSON.stringify(settings));
  return work(createClient(labApi, { baseUrl: server.baseUrl }), server).finally(server.stop);
}
