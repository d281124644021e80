import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './components/App.tsx'
import { listenForDrops } from './components/dragging.ts'
import { listenForShortcuts } from './components/keyboard.ts'
import { store, storedOutbox } from './store.ts'
import { followServer } from './sync/api.ts'
import { correctCards } from './sync/correctCards.ts'
import { putBackRefused } from './sync/putBackRefused.ts'
import { queueEdits } from './sync/queueEdits.ts'
import { sendEdits } from './sync/sendEdits.ts'

queueEdits(store)
sendEdits(store, storedOutbox)
putBackRefused(store)
correctCards(store)
followServer(store.dispatch)

listenForDrops()
listenForShortcuts()

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
