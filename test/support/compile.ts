import { resolve } from 'node:path'
import ts from 'typescript'

export interface CompileError {
  file: string
  /** The text of the line at fault. */
  line: string
  message: string
}

/** Type-checks files that exist only in memory, with the project's options and real types. */
export function compile(files: Record<string, string>): CompileError[] {
  const root = resolve(import.meta.dirname, '../..')
  const { config } = ts.readConfigFile(resolve(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const texts = new Map(
    Object.entries(files).map(([name, text]) => [resolve(root, name).replaceAll('\\', '/'), text]),
  )

  const host = ts.createCompilerHost(options)
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path)
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path)
  const program = ts.createProgram(
    [...texts.keys()],
    { ...options, moduleDetection: ts.ModuleDetectionKind.Force },
    host,
  )

  return [...texts.keys()].flatMap((path, index) => {
    const source = program.getSourceFile(path)
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => ({
      file: Object.keys(files)[index],
      line: source.text.split('\n')[source.getLineAndCharacterOfPosition(start).line],
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  })
}
