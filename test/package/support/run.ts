import { execFile } from 'node:child_process'

/** The user's environment, without what Vitest or a Git hook added for this checkout. */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|TEST|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE))$/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a command, and resolves with its output and whether it `failed`. It never rejects. */
export function attempt(directory: string, command: string, args: string[]) {
  const options = { cwd: directory, env: environment, maxBuffer: Infinity }
  return new Promise<{ failed: boolean; stdout: string; stderr: string }>((resolve) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      resolve({ failed: error !== null, stdout, stderr: stderr || (error?.message ?? '') })
    })
  })
}

/** Runs a command and returns its output. If it fails, this throws an error with that output. */
export async function run(directory: string, command: string, args: string[]) {
  const { failed, stdout, stderr } = await attempt(directory, command, args)
  if (failed) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}\n${stderr}`)
  return stdout
}
