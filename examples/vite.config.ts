import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { sourceAlias } from '../sourceAlias.ts'
import { colourApi } from './pagination/server/plugin.ts'

export default defineConfig({
  appType: 'mpa',
  plugins: [react(), colourApi()],
  resolve: { alias: sourceAlias },
  build: {
    rolldownOptions: { input: ['index.html', 'todos/index.html', 'pagination/index.html'] },
  },
})
