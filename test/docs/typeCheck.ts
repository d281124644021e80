import { posix } from 'node:path'
import ts from 'typescript'
import type { Files } from './snippets.ts'

const root = ts.sys.getCurrentDirectory().replaceAll('\\', '/')
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
const options = {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
}
const disk = ts.createCompilerHost(options)
const parsed = new Map<string, ts.SourceFile>()
const resolutions = ts.createModuleResolutionCache(root, disk.getCanonicalFileName, options)
let folders = 0

/**
 * What the compiler says of each file that it refuses. Each call has a program of its own, because
 * a checker prints a union in the order in which it first met the members, in whichever file.
 */
export function typeCheck(files: Files): Record<string, string> {
  const folder = `${root}/page${folders++}`
  const isOwn = (path: string) => path === folder || path.startsWith(`${folder}/`)
  const textOf = (path: string) => files[posix.relative(folder, path)]

  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: (path) => isOwn(path) || ts.sys.directoryExists(path),
    fileExists: (path) => (isOwn(path) ? textOf(path) !== undefined : disk.fileExists(path)),
    getModuleResolutionCache: () => resolutions,
    resolveModuleNameLiterals: (names, from, _redirect, _options, source) =>
      names.map((name) => {
        const mode = ts.getModeForUsageLocation(source, name, options)
        return ts.resolveModuleName(name.text, from, options, host, resolutions, undefined, mode)
      }),
    getSourceFile(path, version) {
      if (isOwn(path)) return ts.createSourceFile(path, textOf(path), version)
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version))
      return parsed.get(path)
    },
  }
  const paths = Object.keys(files).map((name) => `${folder}/${name}`)
  const program = ts.createProgram([...paths, `${root}/test/docs/native.d.ts`], options, host)

  const said = paths.map((path) => {
    const source = program.getSourceFile(path)
    const messages = [program.getSyntacticDiagnostics, program.getSemanticDiagnostics]
      .flatMap((find) => find(source))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    return [posix.relative(folder, path), messages.join('\n')]
  })
  return Object.fromEntries(said.filter(([, message]) => message))
}
