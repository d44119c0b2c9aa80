import { spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ADMIN_KEY = 'a-key-for-the-client-tests-only';

const JWT_SECRET = 'a-secret-for-the-client-tests-and-for-nothing-else';
const JAR = new URL('../../../../target/vitrine.jar', import.meta.url);
const PATIENCE_MILLIS = 180_000;

/** The built jar, serving on a free port from a scratch data folder. */
export class Vitrine {
  private log = '';
  private readonly process;

  private constructor(
    readonly url: string,
    private readonly folder: string,
    options: readonly string[],
  ) {
    const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java';
    const serve = ['serve', ...options, '--data', join(folder, 'data'), '--port', new URL(url).port];
    this.process = spawn(java, ['-Xmx512m', '-XX:TieredStopAtLevel=1', '-jar', fileURLToPath(JAR), ...serve], {
      env: { ...process.env, VITRINE_ADMIN_KEY: ADMIN_KEY, VITRINE_JWT_SECRET: JWT_SECRET },
    });
    for (const stream of [this.process.stdout, this.process.stderr]) {
      stream.on('data', (chunk) => (this.log += String(chunk)));
    }
  }

  static async start(...options: string[]): Promise<Vitrine> {
    return new Vitrine(`http://127.0.0.1:${await freePort()}`, await mkdtemp(join(tmpdir(), 'vitrine-')), options);
  }

  async ready(): Promise<void> {
    const deadline = Date.now() + PATIENCE_MILLIS;
    while (this.process.exitCode === null && Date.now() < deadline) {
      const answer = await fetch(`${this.url}/actuator/health/readiness`).catch(() => undefined);
      if (answer?.ok) {
        return;
      }
      await setTimeout(200);
    }
    throw new Error(`Vitrine did not start:\n${this.log}`);
  }

  async stop(): Promise<void> {
    if (this.process.kill()) {
      await once(this.process, 'exit');
    }
    await rm(this.folder, { recursive: true, force: true });
  }
}

/** A JWT that may read private catalogs, and may not write. */
export function readersToken(): string {
  const signed = [{ alg: 'HS256' }, { sub: 'reader', exp: Math.floor(Date.now() / 1000) + 3600 }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', JWT_SECRET).update(signed).digest('base64url')}`;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
