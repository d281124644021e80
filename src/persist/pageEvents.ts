import type { PersistStorage } from './types.js'

export const isPageHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

/** Returns a function that stops watching. Where there is no page, there is nothing to watch. */
export function watchPage(
  key: string,
  getStorage: () => PersistStorage,
  onOtherTabWrite: () => void,
  onHideOrShow: () => void,
): () => void {
  function onStorage({ key: changedKey, storageArea }: StorageEvent): void {
    // A key of null means that the whole area was cleared.
    if (changedKey !== key && changedKey !== null) return
    const storage = getStorage()
    // A storage of the user's may wrap either area, and reading it again does no harm.
    const isOtherArea =
      storageArea && storageArea !== storage && storage instanceof storageArea.constructor
    if (!isOtherArea) onOtherTabWrite()
  }

  function toggle(method: 'addEventListener' | 'removeEventListener'): void {
    // React Native has a window with no events.
    const page = globalThis.window
    if (!page?.[method]) return
    // The two methods share a signature, but their union forgets each event's type.
    page[method]('storage', onStorage as EventListener)
    page[method]('pagehide', onHideOrShow)
    // This one is sent to the document, and captured on its way there.
    page[method]('visibilitychange', onHideOrShow, true)
  }

  toggle('addEventListener')
  return () => toggle('removeEventListener')
}
