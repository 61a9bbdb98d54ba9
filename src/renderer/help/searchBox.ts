// The one script of the Help pages. scripts/helpPages.ts writes the elements that it works on.
import sections from 'virtual:help-sections'
import { searchOf, type Hit } from './search'

const MOST_SHOWN = 20
/** The query outlives the page, so that the next result is at hand when the first was not the one. */
const STORED_QUERY = 'help-query'

function part<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id)
  if (found instanceof kind) return found
  throw new Error(`This Help page has no #${id}.`)
}

const area = part('help-search', HTMLElement)
const box = part('help-query', HTMLInputElement)
const panel = part('help-found', HTMLElement)
const status = part('help-status', HTMLElement)
const list = part('help-hits', HTMLOListElement)
let search: ReturnType<typeof searchOf> | undefined

/** A string becomes a text node, and is never read as markup. */
function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const made = document.createElement(tag)
  made.append(...children)
  return made
}

function itemOf({ section: { page, heading, address }, excerpt }: Hit): HTMLLIElement {
  const link = element(
    'a',
    element('strong', heading),
    ' ',
    element('small', page),
    element('p', ...excerpt.map(({ text, isMatch }) => (isMatch ? element('mark', text) : text))),
  )
  link.href = address
  return element('li', link)
}

function summaryOf({ length }: readonly Hit[], query: string): string {
  if (length === 0) return `Nothing in Help matches “${query}”. Try fewer or other words.`
  if (length > MOST_SHOWN) return `The best ${MOST_SHOWN} of ${length} sections`
  return length === 1 ? '1 section' : `${length} sections`
}

function showHits(): void {
  const query = box.value.trim()
  panel.hidden = query === ''
  if (panel.hidden) return
  const hits = (search ??= searchOf(sections))(query)
  status.textContent = summaryOf(hits, query)
  list.replaceChildren(...hits.slice(0, MOST_SHOWN).map(itemOf))
  panel.scrollTop = 0
}

function closeHits(): void {
  panel.hidden = true
}

function moveFocus(step: number): void {
  if (panel.hidden) return showHits()
  const stops = [box, ...list.querySelectorAll('a')]
  stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus()
}

function actionOf({ key, target, ctrlKey, metaKey, isComposing }: KeyboardEvent): (() => void) | undefined {
  if (ctrlKey || metaKey || isComposing) return undefined
  if (key === '/' && target !== box) return () => (box.focus(), box.select())
  if (!area.contains(document.activeElement)) return undefined
  if (key === 'ArrowDown') return () => moveFocus(1)
  if (key === 'ArrowUp') return () => moveFocus(-1)
  if (key === 'Escape' && !panel.hidden) return () => (box.focus(), closeHits())
  if (key === 'Enter' && target === box)
    return panel.hidden ? showHits : () => list.querySelector('a')?.click()
  return undefined
}

function closeIfOutside({ target }: Event): void {
  if (!(target instanceof Node && area.contains(target))) closeHits()
}

box.addEventListener('input', () => {
  showHits()
  sessionStorage.setItem(STORED_QUERY, box.value)
})
box.addEventListener('focus', () => panel.hidden && showHits())
box.addEventListener('click', showHits)
list.addEventListener('click', closeHits)
document.addEventListener('focusin', closeIfOutside)
document.addEventListener('pointerdown', closeIfOutside)
document.addEventListener('keydown', (event) => {
  const action = actionOf(event)
  if (!action) return
  event.preventDefault()
  action()
})
// Someone may have started to type before this script arrived.
box.value ||= sessionStorage.getItem(STORED_QUERY) ?? ''
if (document.activeElement === box) showHits()
