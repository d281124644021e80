import ts from 'typescript'

function findAll<T extends ts.Node>(root: ts.Node, matches: (node: ts.Node) => node is T): T[] {
  const found: T[] = []
  function visit(node: ts.Node) {
    if (matches(node)) found.push(node)
    ts.forEachChild(node, visit)
  }
  visit(root)
  return found
}

const parse = (code: string) => ts.createSourceFile('code.ts', code, ts.ScriptTarget.Latest, true)

const isText = (node: ts.Node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)

const textsBelow = (root: ts.Node) => findAll(root, isText).map(({ text }) => text)

/** The strings and pieces of templates in some code, however they are quoted and escaped. */
export const textsIn = (code: string) => textsBelow(parse(code))

/** The strings that only development uses: those that an `if` or a `? :` on NODE_ENV guards. */
export function guardedTextsIn(code: string) {
  return findAll(parse(code), ts.isBinaryExpression)
    .filter((comparison) => comparison.getText() === "process.env.NODE_ENV !== 'production'")
    .flatMap(({ parent }) => {
      if (ts.isIfStatement(parent)) return textsBelow(parent.thenStatement)
      return ts.isConditionalExpression(parent) ? textsBelow(parent.whenTrue) : []
    })
}
