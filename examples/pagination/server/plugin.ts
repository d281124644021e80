import { colornames } from 'color-name-list'
import type { Plugin, PreviewServer, ViteDevServer } from 'vite'
import { createCatalogue } from './catalogue.ts'
import { createApi } from './createApi.ts'

/** Serves the colour API from both `vite` and `vite preview`. */
export function colourApi(): Plugin {
  function mount({ middlewares }: ViteDevServer | PreviewServer): void {
    middlewares.use(createApi(createCatalogue(colornames)))
  }
  return { name: 'colour-api', configureServer: mount, configurePreviewServer: mount }
}
