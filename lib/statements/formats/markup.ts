import { Parser } from 'htmlparser2'
import { StatementFault } from '../fault'

export interface Tag {
  /** In capitals, without a namespace. */
  name: string
  text: string
  attributes: Record<string, string>
  children: Tag[]
}

const DEEPEST = 60

/**
 * Reads XML, or OFX's SGML, in which a tag that holds text is never closed. The parser knows only
 * the five standard entities, so any that a file declares stay as they are written.
 */
export function readMarkup(text: string): Tag {
  const root: Tag = { name: '', text: '', attributes: {}, children: [] }
  const open = [root]
  const nameOf = (tag: string): string => tag.slice(tag.indexOf(':') + 1).toUpperCase()
  const parser = new Parser(
    {
      onopentag: (tag, attributes) => {
        if (open.length > 1 && open.at(-1)!.text.trim()) open.pop()
        if (open.length > DEEPEST)
          throw new StatementFault('The file is damaged. Download it again.')
        const child = { name: nameOf(tag), text: '', attributes, children: [] }
        open.at(-1)!.children.push(child)
        open.push(child)
      },
      ontext: (piece) => {
        if (open.at(-1)!.children.length === 0) open.at(-1)!.text += piece
      },
      onclosetag: (tag, isImplied) => {
        const index = open.findLastIndex(({ name }) => name === nameOf(tag))
        if (index > 0 && !(isImplied && index < open.length - 1)) open.length = index
      },
    },
    { xmlMode: true },
  )
  parser.end(text)
  return root
}

export function findAll(tag: Tag, ...names: string[]): Tag[] {
  const found: Tag[] = []
  const search = ({ children }: Tag): void => {
    for (const child of children) {
      if (names.includes(child.name)) found.push(child)
      else search(child)
    }
  }
  search(tag)
  return found
}

/** The text at the first tag down a path of names, each anywhere inside the one before. */
export function textAt(tag: Tag | undefined, ...path: string[]): string {
  return path.reduce((parent, name) => parent && findAll(parent, name)[0], tag)?.text.trim() ?? ''
}
