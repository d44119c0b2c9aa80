import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const HERE = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command from `node_modules`, and throws with its output if it fails. */
export function run(command: string): void {
  const { status, stdout, stderr } = spawnSync(`npx --no -- ${command}`, { cwd: HERE, shell: true, encoding: 'utf8' });
  if (status !== 0) {
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}
