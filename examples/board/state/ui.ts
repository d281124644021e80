import type { Cases } from 'everycase'
import type { Draft } from '../contract.ts'

export interface Ui {
  selectedIds: ReadonlySet<string>
  /** The card that last had the focus. */
  currentId: string | null
  editor: Editor | null
}

export interface Editor {
  mode: 'add' | 'edit'
  id: string
  /** The fields as they were when the editor opened. */
  draft: Draft
}

export type UiAction =
  | { type: 'toggle_selected'; id: string }
  | { type: 'select'; ids: readonly string[] }
  | { type: 'delete'; ids: readonly string[] }
  | { type: 'focus'; id: string }
  | { type: 'open_editor'; editor: Editor }
  | { type: 'close_editor' }

export const uiCases: Cases<Ui, UiAction> = {
  toggle_selected: (ui, { id }): Ui => {
    const selectedIds = new Set(ui.selectedIds)
    if (!selectedIds.delete(id)) selectedIds.add(id)
    return { ...ui, selectedIds }
  },
  select: (ui, { ids }): Ui => ({ ...ui, selectedIds: new Set(ids) }),
  delete: (ui, { ids }): Ui => {
    const selectedIds = new Set(ui.selectedIds)
    for (const id of ids) selectedIds.delete(id)
    return { ...ui, selectedIds }
  },
  focus: (ui, { id }): Ui => ({ ...ui, currentId: id }),
  open_editor: (ui, { editor }): Ui => ({ ...ui, editor }),
  close_editor: (ui): Ui => ({ ...ui, editor: null }),
}
