import { pages } from './pages.ts'

export interface Snippet {
  /** Where it is, for the name of its test. */
  place: string
  file: string
  code: string
  /** What the page says that the compiler prints. */
  expected: string
}

/**
 * The blocks of a page make one program, except that a block whose first line is `// name.ts` is
 * a file that any page can import. A `ts error` block is checked after the blocks above it, against
 * the `text` block below it.
 */
export function findSnippets(): Snippet[] {
  const snippets: Snippet[] = []
  for (const { name, text } of pages) {
    const blocks = [...text.matchAll(/^```(.*)\n([^]*?)^```$/gm)]
    const add = (place, code, expected = '', file = `snippet${snippets.length}.tsx`) =>
      snippets.push({ place: `${name}, ${place}`, file, code, expected })
    let program = ''

    blocks.forEach(([, language, code], index) => {
      if (!/^tsx?\b/.test(language)) return
      const file = /^\/\/ (\w+\.tsx?)\n/.exec(code)?.[1]
      if (file) add(file, code, '', file)
      else if (language.endsWith('error'))
        add(`block ${index + 1}`, program + code, blocks[index + 1][2].trim() || 'an error')
      else program += code
    })
    if (program) add('its program', program)
  }
  return snippets
}
