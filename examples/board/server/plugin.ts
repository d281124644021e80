import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { createApi } from './createApi.ts'
import { createBoard } from './createBoard.ts'
import { generateCards } from './generateCards.ts'

/** Serves the board's API from both `vite` and `vite preview`. Edits last until the server stops. */
export function boardApi(): Plugin {
  function mount({ middlewares }: ViteDevServer | PreviewServer): void {
    middlewares.use(createApi(createBoard(generateCards(10_000))))
  }
  return { name: 'board-api', configureServer: mount, configurePreviewServer: mount }
}
