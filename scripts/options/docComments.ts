// The compiler infers the package's option types from their schemas, and so writes them without comments.
// This puts each option's help and default above its key, where an editor shows them.
import ts from 'typescript'
import { KINDS, schemaOf } from '@core/analyses/registry'
import { dataEntrySchema } from '@core/data/entry'
import { optionsIn, type KeyedOption } from '@core/options/keys'
import { defaultInWords, meaningOf } from './description'

/** Returns the options of the analysis or data entry that this type describes, or undefined for any other type. */
function optionsOfShape({ members }: ts.TypeLiteralNode): KeyedOption[] | undefined {
  const typeOf = (key: string): string | undefined =>
    members
      .filter(ts.isPropertySignature)
      .find(({ name }) => name.getText() === key)
      ?.type?.getText()
  const kind = KINDS.find((one) => typeOf('kind')?.endsWith(`ZodLiteral<"${one}">`))
  if (kind) return optionsIn(schemaOf(kind))
  return typeOf('sha256')?.includes('Zod') && typeOf('corrections') ? optionsIn(dataEntrySchema) : undefined
}

function commentOn(option: KeyedOption): string {
  const usual = defaultInWords(option)
  return `/** ${meaningOf(option)}${usual ? ` By default ${usual}.` : ''} */\n`
}

/** `declarations` is the text of a .d.ts file. */
export function withDocComments(declarations: string): string {
  const comments: { position: number; text: string }[] = []
  function visit(node: ts.Node, inherited: KeyedOption[], path: string[]): void {
    const own = ts.isTypeLiteralNode(node) ? optionsOfShape(node) : undefined
    const options = own ?? inherited
    const here = own ? [] : ts.isPropertySignature(node) ? [...path, node.name.getText()] : path
    const option = ts.isPropertySignature(node) && options.find(({ key }) => key === here.join('.'))
    if (option) comments.push({ position: node.getStart(), text: commentOn(option) })
    node.forEachChild((child) => visit(child, options, here))
  }
  visit(ts.createSourceFile('types.d.ts', declarations, ts.ScriptTarget.Latest, true), [], [])
  return comments.reduceRight(
    (result, { position, text }) => result.slice(0, position) + text + result.slice(position),
    declarations,
  )
}
